package dev.aisle.engine.codec;

import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.StringJoiner;

/** The Lucene fields. Their number is fixed, however many attribute names a catalog has. */
public final class Fields {
    /** Stored: the whole record. */
    public static final String RECORD = "record";
    /** Terms: the variant's id, folded and then as sent. */
    public static final String ID = "id";
    /** Terms and sorted values: the product's key. The second key of the index order. */
    public static final String PRODUCT = "product";
    /** Numeric values: the product's static rank. The first key of the index order. */
    public static final String RANK = "rank";
    /** Numeric values: the product's fingerprint. */
    public static final String FINGERPRINT = "fingerprint";
    /** Numeric values that Lucene puts on the last variant of each product. */
    public static final String LAST_VARIANT = "last_variant";
    /** Terms: the title's words. The frequency holds a bit for each position. */
    public static final String TITLE = "title";
    /** Numeric values: the title's shape. */
    public static final String TITLE_STRUCTURE = "shape";
    /** Numeric values: the length from the title's shape, which alone is far quicker to read. A segment may lack it. */
    public static final String TITLE_LENGTH = "title_length";

    /** Terms: the first letters of each title word, and of the title after {@link #TITLE_START}. */
    public static final String PREFIX = "prefix";
    /** Terms: the words of all other public fields. The frequency holds a bit for each {@link FieldBits slot}. */
    public static final String TEXT = "text";
    /** Terms: the words of private fields. */
    public static final String PRIVATE_TEXT = "private_text";
    /** Terms: codes from each of their parts onward. The frequency holds {@link Codes} flags. */
    public static final String CODE = "code";
    /** Terms: every short value, and a mark for every field present. See {@link ValueTerms}. */
    public static final String VALUE = "value";

    public static final int LONGEST_PREFIX = 3;
    public static final String TITLE_START = "^";

    /** The name under which whole category paths are values, beside the single names under {@code categories}. */
    public static final String CATEGORY_PATHS = "categories\u0001";

    /** Parts the names in a category path. */
    public static final char PATH_SEPARATOR = '\u0001';

    private static final int SHARED_COLUMNS = 16;

    private Fields() {}

    /**
     * The sorted-set field that holds a record field's values. A standard field has its own. Attributes share a few, so
     * that a new name costs nothing and a facet still reads only a part of each variant's values.
     */
    public static String column(String field) {
        boolean hasOwn = StandardField.named(field) != null || field.equals(CATEGORY_PATHS);
        return hasOwn ? "column:" + field : "column:" + Math.floorMod(field.hashCode(), SHARED_COLUMNS);
    }

    /** The value under which a path of categories is indexed. */
    public static String categoryPath(List<String> names) {
        StringJoiner path = new StringJoiner(String.valueOf(PATH_SEPARATOR));
        names.forEach(name -> path.add(ValueFields.cut(name)
                .replace(PATH_SEPARATOR, ' ')
                .replace('\u00A0', ' ')
                .strip()));
        return path.toString();
    }
}
