package dev.aisle.engine.record.privacy;

import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields that a person means by a name. It may be a field's own name, its label in the console, a column of
 * the feed, or an attribute's name without {@code custom_attributes.}, in any case and with any punctuation. Immutable.
 */
public final class FieldNames {
    /** How the name of an attribute begins. */
    public static final String ATTRIBUTES = "custom_attributes.";

    /** Feeds put costs and a platform's hidden fields under these, as in {@code custom_attributes.cost.margin}. */
    private static final List<String> GROUPS = List.of("cost.", "internal.");

    /** A column may give two fields, as in {@code product_id and sku}. */
    private static final Pattern SEVERAL = Pattern.compile(" (and|or) ");

    private final Map<String, Set<String>> fieldsOfColumn;

    /** Takes the names of feeds' columns, each with the field that it gives. */
    public FieldNames(Stream<Map.Entry<String, String>> columns) {
        fieldsOfColumn = columns.collect(Collectors.groupingBy(
                column -> Header.key(column.getKey()),
                Collectors.flatMapping(
                        column -> SEVERAL.splitAsStream(column.getValue()), Collectors.toUnmodifiableSet())));
    }

    /** The words that people know a field by. */
    public static String label(String field) {
        StandardField standard = StandardField.named(field);
        return standard == null ? withoutParent(field) : labels(standard).getFirst();
    }

    /** The fields that columns of this name give. */
    public Set<String> ofColumn(String name) {
        return fieldsOfColumn.getOrDefault(Header.key(name), Set.of());
    }

    /** Whether a name means this field, or one that it is nested under. */
    public boolean reaches(String name, String field) {
        return levelReached(name, field) != null;
    }

    /** The deepest of the field and its parents that the name means, or null. A wildcard means all that it covers. */
    @Nullable
    String levelReached(String name, String field) {
        if (name.indexOf('*') >= 0) {
            var pattern = new FieldPatterns(
                    List.of(name.strip().toLowerCase(Locale.ROOT).replace(' ', '_')));
            boolean matches = new FieldPatterns(List.of(name)).covers(field)
                    || spellings(field).stream().anyMatch(spelt -> pattern.covers(spelt.toLowerCase(Locale.ROOT)));
            return matches ? field : null;
        }
        String key = Header.key(name);
        for (String level : levels(field).reversed()) {
            if (level.equals(name)
                    || (!key.isEmpty() && keys(level).contains(key))
                    || ofColumn(name).contains(level)) {
                return level;
            }
        }
        return null;
    }

    /** {@code a.b.c} gives {@code a}, {@code a.b} and {@code a.b.c}. */
    static List<String> levels(String field) {
        var levels = new ArrayList<String>();
        for (int dot = field.indexOf('.'); dot >= 0; dot = field.indexOf('.', dot + 1)) {
            levels.add(field.substring(0, dot));
        }
        levels.add(field);
        return levels;
    }

    static String withoutParent(String field) {
        return field.startsWith(ATTRIBUTES) ? field.substring(ATTRIBUTES.length()) : field;
    }

    /** Whether a field is under one of the {@link #GROUPS}, whose members are otherwise unrelated. */
    static boolean isGrouped(String field) {
        return GROUPS.stream().anyMatch(group -> field.startsWith(ATTRIBUTES + group));
    }

    /** The {@link #spellings}, normalized for comparing. */
    static Set<String> keys(String field) {
        return spellings(field).stream().map(Header::key).collect(Collectors.toUnmodifiableSet());
    }

    private static Set<String> spellings(String field) {
        var spellings = new HashSet<>(List.of(field));
        StandardField standard = StandardField.named(field);
        if (standard != null) {
            spellings.addAll(labels(standard));
        } else if (field.startsWith(ATTRIBUTES)) {
            String bare = withoutParent(field);
            spellings.addAll(List.of(bare, "attributes." + bare));
            if (isGrouped(field)) {
                String member = bare.substring(bare.indexOf('.') + 1);
                spellings.addAll(List.of(member, ATTRIBUTES + member));
            }
        }
        return spellings;
    }

    /** The console's label first. "Price" means both prices, since either gives the other away. */
    private static List<String> labels(StandardField field) {
        return switch (field) {
            case PRODUCT_ID -> List.of("Product ID");
            case PRODUCT_GROUP_ID -> List.of("Product group");
            case SKU -> List.of("SKU");
            case GTIN -> List.of("GTIN", "Barcode");
            case COLOR -> List.of("Color", "Colour");
            case URL -> List.of("Page address");
            case COVER_IMAGE -> List.of("Picture address", "Picture");
            case CATEGORIES -> List.of("Categories", "Category");
            case SALE_PRICE -> List.of("Price");
            case ORIGINAL_PRICE -> List.of("Price before discount", "Price");
            case CREATED_AT -> List.of("Created");
            default -> List.of(field.name().charAt(0) + field.key().substring(1).replace('_', ' '));
        };
    }
}
