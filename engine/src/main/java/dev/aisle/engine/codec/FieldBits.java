package dev.aisle.engine.codec;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.settings.Searchable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The payload of {@link Fields#TEXT}: a bit for each field in which the word occurs. One postings list thus serves all
 * fields, and their weights apply at query time. The commonest fields have the lowest bits, which compress best.
 */
public final class FieldBits {
    private static final List<String> FIXED = List.of(
            "description",
            Searchable.OTHER_ATTRIBUTES,
            "categories",
            "tags",
            "brand",
            "color",
            "variant_title",
            "size",
            "material",
            "type");

    public static final int DESCRIPTION = 1;
    public static final int ATTRIBUTES = 2;

    private final List<String> fields;

    public FieldBits(IndexLayout layout) {
        fields =
                Stream.concat(FIXED.stream(), layout.namedAttributes().stream()).toList();
    }

    /** The bit of a standard field that holds words and is not the title. */
    public static int of(StandardField field) {
        return 1 << FIXED.indexOf(field.key());
    }

    /** The field of each bit, from the lowest. */
    public List<String> fields() {
        return fields;
    }

    /** The bit of a record field, or 0 for the title and for standard fields that hold no words. */
    public int bit(String field) {
        int index = fields.indexOf(field);
        if (index >= 0) {
            return 1 << index;
        }
        return StandardField.named(field) == null ? ATTRIBUTES : 0;
    }

    /** Whether a field may hold HTML. */
    public static boolean isProse(String field) {
        return field.equals("description") || StandardField.named(field) == null;
    }

    /** The text of a field's value as it is searched. A URL gives none. */
    public static String plainText(String field, String value) {
        if (!isProse(field)) {
            return PlainText.ofName(value);
        }
        return isAddress(value) ? "" : PlainText.ofProse(value);
    }

    public static boolean isAddress(String value) {
        return (value.startsWith("http://") || value.startsWith("https://")) && value.indexOf(' ') < 0;
    }
}
