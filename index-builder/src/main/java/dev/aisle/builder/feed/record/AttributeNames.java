package dev.aisle.builder.feed.record;

import dev.aisle.builder.value.NameLists;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the record's field for a name that a shop has chosen: of a column, an option or an attribute. */
public final class AttributeNames {
    /** The member of a record that holds its attributes. */
    public static final String PARENT = "custom_attributes";

    public static final String PREFIX = PARENT + ".";

    private static final Set<String> PLAIN_COST = Header.keys("cost,cost price,cost per item,unit cost");
    private static final NameLists NAMES = new NameLists(AttributeNames.class, "attribute-names.properties");
    private static final Map<String, StandardField> OPTIONS =
            NAMES.byKey(List.of(StandardField.COLOR, StandardField.SIZE, StandardField.MATERIAL));
    private static final Map<String, StandardField> BRANDS_AND_BARCODES =
            NAMES.byKey(List.of(StandardField.BRAND, StandardField.GTIN));

    private AttributeNames() {}

    /** {@code custom_attributes.} and the name in snake case. Any cost goes under {@code cost}, which is private. */
    public static String of(String name) {
        String snakeCase = Header.snakeCase(name);
        if (CostNames.isNamedBy(name)) {
            return PREFIX + (PLAIN_COST.contains(Header.key(name)) ? "cost" : "cost." + snakeCase);
        }
        return PREFIX + (snakeCase.isEmpty() ? "unnamed" : snakeCase);
    }

    /** The field for what a shop keeps from shoppers: under {@code custom_attributes.internal}, which is private. */
    public static String hidden(String name) {
        return PREFIX + "internal." + Header.snakeCase(name);
    }

    /** The field that {@link RecordBuilder#attribute} fills. */
    public static String ofAttribute(String name) {
        StandardField field = brandOrBarcode(name);
        return field == null ? ofOption(name) : field.key();
    }

    /** The field that {@link RecordBuilder#option} fills. */
    public static String ofOption(String name) {
        StandardField field = standardOption(name);
        return field == null ? of(name) : field.key();
    }

    /** Colour, size or material, if the name means one of them in any of the known languages. */
    public static @Nullable StandardField standardOption(String name) {
        return OPTIONS.get(Header.key(name));
    }

    static @Nullable StandardField brandOrBarcode(String name) {
        return BRANDS_AND_BARCODES.get(Header.key(name));
    }
}
