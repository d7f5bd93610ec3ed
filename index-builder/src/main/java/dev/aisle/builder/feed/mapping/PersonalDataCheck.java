package dev.aisle.builder.feed.mapping;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.value.NameLists;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognizes an export of orders or customers by its column names, so that no one's name and address get published as a
 * product. In a table with prices, one such column is never enough, since a catalog may have a supplier's email or a
 * store's street. The names are in {@code people-names.properties}.
 */
public final class PersonalDataCheck {
    /** The lists of column names in the properties file. The first six are the details of a person. */
    private enum Sign {
        NAME,
        FIRST_NAME,
        LAST_NAME,
        EMAIL,
        PHONE,
        STREET,
        BUYER,
        ADDRESSED,
        LINK,
        CUSTOMER,
        ORDER_ID,
        ORDER_NUMBER,
        ORDER,
        SALE,
        SUBJECT
    }

    private static final int LONGEST_NAME = 100;
    private static final int NAMES_SHOWN = 4;
    private static final int DEEPEST_KEY = 3;
    private static final Map<Sign, Set<String>> KEYS = load();
    private static final Set<Sign> DETAILS = EnumSet.range(Sign.NAME, Sign.STREET);
    private static final Set<Sign> NAME_PARTS = EnumSet.range(Sign.NAME, Sign.LAST_NAME);
    private static final Set<Sign> CONTACTS = EnumSet.range(Sign.EMAIL, Sign.STREET);
    private static final Set<Sign> INCONCLUSIVE = EnumSet.of(Sign.NAME, Sign.ADDRESSED, Sign.LINK, Sign.SUBJECT);
    private static final Pattern OWNER =
            Pattern.compile(any(Sign.LINK) + "?" + any(Sign.BUYER, Sign.ADDRESSED) + any(Sign.LINK) + "?");
    private static final Set<ColumnRole> OFFERING = EnumSet.of(
            ColumnRole.PRICE, ColumnRole.SALE_PRICE, ColumnRole.REGULAR_PRICE, ColumnRole.SKU, ColumnRole.GTIN);
    private static final Set<ColumnRole> DESCRIBING = EnumSet.of(
            ColumnRole.DESCRIPTION,
            ColumnRole.IMAGE,
            ColumnRole.BRAND,
            ColumnRole.CATEGORY,
            ColumnRole.CATEGORIES,
            ColumnRole.AVAILABILITY,
            ColumnRole.URL,
            ColumnRole.LATITUDE);

    private final Map<Sign, Set<String>> found = new EnumMap<>(Sign.class);
    private final Set<Sign> ofBuyer = EnumSet.noneOf(Sign.class);
    private final Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
    private final Set<String> evidence = new LinkedHashSet<>();
    private int titles;

    /** A column that the setting maps counts as the field that it gives, since its owner has said what it is. */
    public PersonalDataCheck(List<String> names, ColumnSetting setting) {
        for (String name : names) {
            String field = setting.fieldOf(name);
            if (name.length() <= LONGEST_NAME) {
                ColumnRole role =
                        ColumnGuesser.column(field == null ? name : field).role();
                roles.add(role);
                titles += role == ColumnRole.TITLE ? 1 : 0;
                if (field == null) {
                    read(name);
                }
            }
        }
    }

    /** Checks an object's keys, and those of the objects in it, as in {@code billing.first_name}. */
    public static PersonalDataCheck of(JsonNode object, ColumnSetting setting) {
        List<String> names = new ArrayList<>();
        addKeys(object, "", DEEPEST_KEY, names);
        return new PersonalDataCheck(names, setting);
    }

    /** Whether the names are those of orders or of customers. */
    public boolean isRecognized() {
        return isOfOrders() || isOfCustomers();
    }

    /** Throws a {@link BadFileException} if the names are those of orders or of customers. */
    public void refuse(String feed) {
        if (isRecognized()) {
            String shown = evidence.stream().limit(NAMES_SHOWN).map(Json::quote).collect(joining(", "));
            throw new BadFileException(feed + " looks like an export of " + (isOfOrders() ? "orders" : "customers")
                    + ", not a catalog: it has " + shown + ". Nothing was published, since every shopper could read it."
                    + " Export your products instead; to learn from past orders, import them with aisle interactions."
                    + " If it is a catalog, say what those columns are with the setting columns");
        }
    }

    public boolean isOfOrders() {
        boolean isNumbered = has(Sign.ORDER_ID) || has(Sign.ORDER_NUMBER);
        if (has(Sign.ORDER)) {
            return isNumbered || count(Sign.ORDER) > 2 || namesBuyer() || (hasContact() && !describesProducts());
        }
        if (describesProducts()) {
            return isNumbered && (!ofBuyer.isEmpty() || hasFullName() || has(Sign.CUSTOMER));
        }
        if (has(Sign.ORDER_ID) && (roles.contains(ColumnRole.QUANTITY) || roles.contains(ColumnRole.CREATED))) {
            return true;
        }
        int contacts = (int) CONTACTS.stream().filter(this::has).count();
        if (isNumbered) {
            return namesBuyer() || contacts + count(Sign.SALE) > 1;
        }
        // Beside a column such as "Product", one that is called "Name" holds a person's.
        return (has(Sign.SALE) && namesBuyer()) || (contacts > 1 && (has(Sign.SALE) || (has(Sign.NAME) && titles > 1)));
    }

    private boolean isOfCustomers() {
        if (ofBuyer.size() > 1) {
            return true;
        }
        if (!Collections.disjoint(roles, OFFERING)) {
            // A price list may be one customer's, and a catalog of art may say how to reach the artist.
            boolean isReachable = hasContact() || !ofBuyer.isEmpty();
            return !describesProducts() && isReachable && namesBuyer() && evidence.size() > 1;
        }
        if (describesProducts() || has(Sign.SUBJECT)) {
            return namesBuyer() && hasContact();
        }
        return has(Sign.EMAIL) || hasFullName() || !ofBuyer.isEmpty() || (namesBuyer() && hasContact());
    }

    private boolean namesBuyer() {
        return !ofBuyer.isEmpty() || hasFullName() || has(Sign.BUYER) || has(Sign.CUSTOMER);
    }

    /** Whether two parts of a name have columns. In many languages, one of them is simply called "name". */
    private boolean hasFullName() {
        return NAME_PARTS.stream().filter(this::has).count() > 1;
    }

    private boolean hasContact() {
        return CONTACTS.stream().anyMatch(this::has);
    }

    private boolean describesProducts() {
        return !Collections.disjoint(roles, DESCRIBING);
    }

    private boolean has(Sign sign) {
        return found.containsKey(sign);
    }

    private int count(Sign sign) {
        return found.getOrDefault(sign, Set.of()).size();
    }

    private void read(String name) {
        String key = ColumnGuesser.key(name).replaceFirst("\\d$", "");
        for (Sign sign : Sign.values()) {
            if (sign == Sign.SUBJECT
                    ? Header.words(name).stream().anyMatch(keys(sign)::contains)
                    : keys(sign).contains(key)) {
                found.computeIfAbsent(sign, _ -> new HashSet<>()).add(key);
                if (!INCONCLUSIVE.contains(sign)) {
                    evidence.add(name);
                }
            }
        }
        for (int cut = 1; cut < key.length(); cut++) {
            readDetail(name, key.substring(0, cut), key.substring(cut));
        }
    }

    /** Checks whether a name split in two is a buyer and a detail, as "Billing Street" and "Nom du client" are. */
    private void readDetail(String name, String first, String second) {
        for (Sign detail : DETAILS) {
            if ((keys(detail).contains(second) && OWNER.matcher(first).matches())
                    || (keys(detail).contains(first) && OWNER.matcher(second).matches())) {
                ofBuyer.add(detail);
                evidence.add(name);
            }
        }
    }

    private static void addKeys(JsonNode object, String prefix, int levels, List<String> names) {
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String name = prefix + member.getKey();
            names.add(name);
            if (levels > 1 && name.length() < LONGEST_NAME) {
                JsonNode value = member.getValue();
                addKeys(value.isArray() ? value.path(0) : value, name + '.', levels - 1, names);
            }
        }
    }

    private static Set<String> keys(Sign sign) {
        return KEYS.getOrDefault(sign, Set.of());
    }

    private static String any(Sign... signs) {
        return Stream.of(signs).flatMap(sign -> keys(sign).stream()).collect(joining("|", "(?:", ")"));
    }

    private static Map<Sign, Set<String>> load() {
        var names = new NameLists(PersonalDataCheck.class, "people-names.properties");
        Function<Sign, Set<String>> keys = sign ->
                names.words(sign.name()).stream().map(ColumnGuesser::key).collect(Collectors.toUnmodifiableSet());
        return Stream.of(Sign.values()).collect(Collectors.toUnmodifiableMap(sign -> sign, keys));
    }
}
