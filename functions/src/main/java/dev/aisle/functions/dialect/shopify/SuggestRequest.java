package dev.aisle.functions.dialect.shopify;

import static java.util.Map.entry;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.request.Filtering;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.search.IndexChoice;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One request for suggestions.
 *
 * @param prefix whether the last word may be unfinished
 * @param limitsEach whether the limit is for each type, and not for all together
 * @param roundRobin whether the types share the limit evenly, and not first come, first served
 * @param visitor the native properties that choose the index and name the shopper
 */
record SuggestRequest(
        String q,
        boolean prefix,
        Set<ResourceType> types,
        int limit,
        boolean limitsEach,
        boolean roundRobin,
        Set<SearchedField> fields,
        Filtering.Unavailable unavailable,
        Map<Property<String>, String> visitor) {
    private static final int MOST_RESULTS = 10;
    private static final int LONGEST_Q = 512;

    /** Each spelling of a parameter, with the option that it sets. */
    private static final Map<String, String> OPTIONS = Map.ofEntries(
            entry("q", "q"),
            entry("s", "q"),
            entry("resources[type]", "type"),
            entry("resources[types]", "type"),
            entry("resources[limit]", "limit"),
            entry("resources[limit_scope]", "limit_scope"),
            entry("resources[unavailable_products]", "unavailable_products"),
            entry("resources[options][unavailable_products]", "unavailable_products"),
            entry("resources[options][fields]", "fields"),
            entry("resources[options][prefix]", "prefix"),
            entry("options[prefix]", "prefix"));

    private static final List<Property<String>> VISITOR = Stream.concat(
                    Stream.of(IndexChoice.ENGINE_ID, IndexChoice.STORE, IndexChoice.LOCALE),
                    ShopperAccess.PROPERTIES.stream())
            .toList();

    /** The key, a theme's section, cache busters and tracking tags. */
    private static final Pattern IGNORED = Pattern.compile(Credentials.KEY_PARAMETER + "|section_id|(?s)(_|utm_).*");

    /** Libraries write an element of a list as {@code a[]} or as {@code a[0]}. */
    private static final Pattern LIST_INDEX = Pattern.compile("(?s)(?<=.)\\[\\p{Nd}*+]\\z");

    /** Reads Shopify's current spelling, or the older one, which has {@code s} for {@code q} and other defaults. */
    static SuggestRequest read(Map<String, List<String>> parameters) {
        QueryParameters in = byOption(parameters);
        boolean isOlder = parameters.containsKey("s");
        String q = in.take("q", "");
        if (q.isBlank() || q.codePointCount(0, q.length()) > LONGEST_Q) {
            throw new InvalidInputException(
                    isOlder ? "s" : "q", "is required, and must be 1 to " + LONGEST_Q + " characters");
        }
        List<ResourceType> types = choices(in, "type", ResourceType.values(), ResourceType::singular);
        if (isOlder && types.isEmpty()) {
            throw new InvalidInputException("types", "is required; add resources[types][]=product");
        }
        List<SearchedField> fields = choices(in, "fields", SearchedField.values(), SearchedField::parameter);
        Filtering.Unavailable unavailable =
                switch (choice(in, "unavailable_products", isOlder ? "show" : "last", "show", "hide", "last", "bury")) {
                    case "show" -> Filtering.Unavailable.SHOW;
                    case "hide" -> Filtering.Unavailable.HIDE;
                    default -> Filtering.Unavailable.BURY;
                };
        Map<Property<String>, String> visitor = VISITOR.stream()
                .filter(property -> in.rest().containsKey(property.name()))
                .collect(Collectors.toMap(property -> property, property -> in.take(property.name(), "")));
        return new SuggestRequest(
                q,
                choice(in, "prefix", "last", "last", "none").equals("last"),
                types.isEmpty() ? EnumSet.complementOf(EnumSet.of(ResourceType.ARTICLE)) : EnumSet.copyOf(types),
                limit(in.take("limit", String.valueOf(MOST_RESULTS))),
                choice(in, "limit_scope", "all", "all", "each").equals("each"),
                !types.isEmpty(),
                fields.isEmpty() ? SearchedField.DEFAULTS : EnumSet.copyOf(fields),
                unavailable,
                visitor);
    }

    /** How many results of each type to show, given how many were found. */
    int[] shares(int[] found) {
        if (limitsEach) {
            return found;
        }
        int[] shares = new int[found.length];
        int left = limit;
        for (int round = 0; round < limit; round++) {
            for (int type = 0; type < found.length; type++) {
                int taken = Math.min(found[type] - shares[type], roundRobin ? Math.min(left, 1) : left);
                shares[type] += taken;
                left -= taken;
            }
        }
        return shares;
    }

    private static QueryParameters byOption(Map<String, List<String>> parameters) {
        Map<String, List<String>> options = new HashMap<>();
        parameters.forEach((given, values) -> {
            String name = LIST_INDEX.matcher(given).replaceFirst("");
            String option = VISITOR.stream().map(Property::name).anyMatch(name::equals) ? name : OPTIONS.get(name);
            if (option != null) {
                options.computeIfAbsent(option, _ -> new ArrayList<>()).addAll(values);
            } else if (!IGNORED.matcher(name).matches()) {
                throw new InvalidInputException(given, "is not supported" + Names.suggestion(name, OPTIONS.keySet()));
            }
        });
        return new QueryParameters(options);
    }

    private static String choice(QueryParameters in, String option, String fallback, String... known) {
        return QueryParameters.choice(option, in.take(option, fallback), known, Function.identity());
    }

    /** A list, given with commas or by repeating the parameter. */
    private static <T> List<T> choices(QueryParameters in, String option, T[] known, Function<T, String> spelling) {
        return QueryParameters.split(String.join(",", in.rest().getOrDefault(option, List.of()))).stream()
                .map(value -> QueryParameters.choice(option, value, known, spelling))
                .toList();
    }

    private static int limit(String text) {
        int limit = ShopLinks.isNumber(text) && text.length() <= 2 ? Integer.parseInt(text) : 0;
        if (limit < 1 || limit > MOST_RESULTS) {
            throw new InvalidInputException("limit", "must be from 1 to " + MOST_RESULTS + ", not " + Json.quote(text));
        }
        return limit;
    }
}
