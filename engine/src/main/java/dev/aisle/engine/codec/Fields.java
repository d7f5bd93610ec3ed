package dev.aisle.engine.codec;

import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The Lucene fields. Their number is fixed, however many attribute names a catalog has. */
public final class Fields {
    /** Stored: the whole record. */
    public static final String RECORD = "record";
    /** Terms: the variant's id, folded and then as sent. */
    public static final String ID = "id";
    /** Terms and sorted doc values: the product's key. The second key of the index sort. */
    public static final String PRODUCT = "product";
    /** Numeric doc values: the product's static rank, which is its popularity. The first key of the index sort. */
    public static final String RANK = "rank";
    /** Numeric doc values: the product's fingerprint. */
    public static final String FINGERPRINT = "fingerprint";
    /** Lucene's parent field, which it sets on the last document of each block: a product's last variant. */
    public static final String LAST_VARIANT = "last_variant";
    /** Terms: the title's words. The payload has a bit for each position. */
    public static final String TITLE = "title";
    /** Numeric doc values: the packed {@code TitleStructure}. */
    public static final String TITLE_STRUCTURE = "shape";
    /** Numeric doc values: the title's length again, as a narrow column is read far faster. A segment may lack it. */
    public static final String TITLE_LENGTH = "title_length";

    /** Terms: edge n-grams of each title word, and those of the first word again behind {@link #TITLE_START}. */
    public static final String PREFIX = "prefix";
    /** Terms: the words of all other public fields. The payload is their {@link FieldBits}. */
    public static final String TEXT = "text";
    /** Terms: the words of private fields. */
    public static final String PRIVATE_TEXT = "private_text";
    /** Terms: codes, their parts, and their suffixes from each part on. The payload holds {@link Codes} flags. */
    public static final String CODE = "code";
    /** Terms: every short value, and an exists term for every field present. See {@link ValueTerms}. */
    public static final String VALUE = "value";

    public static final int LONGEST_PREFIX = 3;
    public static final String TITLE_START = "^";

    /** The name under which whole category paths are values, beside the single names under {@code categories}. */
    public static final String CATEGORY_PATHS = "categories\u0001";

    /** Separates the names in a category path. */
    public static final char PATH_SEPARATOR = '\u0001';

    private static final int SHARED_COLUMNS = 16;

    private Fields() {}

    /**
     * The sorted-set doc values, or column, that hold a record field's values. A standard field has its own. Attributes
     * are hashed into a few, so that a new name costs nothing and a facet still reads only part of a variant's values.
     */
    public static String column(String field) {
        boolean hasOwn = StandardField.named(field) != null || field.equals(CATEGORY_PATHS);
        return hasOwn ? "column:" + field : "column:" + Math.floorMod(field.hashCode(), SHARED_COLUMNS);
    }

    /** The columns that the attributes share. */
    public static List<String> sharedColumns() {
        return IntStream.range(0, SHARED_COLUMNS)
                .mapToObj(number -> "column:" + number)
                .toList();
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
