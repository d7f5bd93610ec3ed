package dev.aisle.engine.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.NumericUtils;

/**
 * Encodes values. A <em>term</em> is the field's name, a zero, a type and the key, so a field's values sort together
 * and in order. An <em>entry</em>, which goes into doc values, is the term followed by the value's original spelling.
 */
public final class ValueTerms {
    /** A longer text can be searched, but not filtered, faceted or sorted on. A longer title is cut. */
    public static final int LONGEST_VALUE = 256;

    private static final int LONGEST_TERM_KEY = 80;

    private static final byte NUMBER_VALUE = 'n';
    private static final byte TEXT_VALUE = 't';

    /** Between a long number's floor and its excess. Where an entry's number ends, a zero stands in its place. */
    private static final byte EXCESS = 1;

    private static final byte AS_KEY = 0;
    private static final byte AS_OTHER_TYPE = 1;
    private static final byte CAPITALS = 2;
    private static final byte VERBATIM = 3;

    /** The type in an <em>exists term</em>, which says that a variant has such a value. These sort before values. */
    public enum Type {
        NUMBER('a'),
        TEXT('b');

        private final byte code;

        Type(char code) {
            this.code = (byte) code;
        }
    }

    private ValueTerms() {}

    public static BytesRef exists(String field, Type type) {
        return start(field, type.code).get();
    }

    /** Sorts before every value of the field. */
    public static BytesRef first(String field) {
        return start(field, NUMBER_VALUE).get();
    }

    /** Sorts after every number of the field, and before its texts. */
    public static BytesRef firstText(String field) {
        return start(field, TEXT_VALUE).get();
    }

    /** Sorts after every value of the field. */
    public static BytesRef beyond(String field) {
        return start(field, Byte.MAX_VALUE).get();
    }

    public static String fieldOf(BytesRef term) {
        return new String(term.bytes, term.offset, nameLength(term), UTF_8);
    }

    /** Whether the value has postings. Titles and long texts are nearly unique, and are found through doc values. */
    public static boolean hasTerm(String field, ValueKey key) {
        return !field.equals("title")
                && !(key instanceof ValueKey.Text text && text.folded().length() > LONGEST_TERM_KEY);
    }

    public static BytesRef term(String field, ValueKey key) {
        return termBuilder(field, key).get();
    }

    static BytesRef entry(String field, ValueKey key, JsonNode value) {
        BytesRefBuilder entry = termBuilder(field, key);
        entry.append((byte) 0);
        if (key instanceof ValueKey.Text text && value.isTextual()) {
            appendSpelling(entry, text.folded(), value.textValue().strip());
        } else {
            entry.append(value.isNumber() ? AS_KEY : AS_OTHER_TYPE);
        }
        return entry.get();
    }

    /** How many of an entry's bytes are its term. */
    public static int termLength(BytesRef entry) {
        int length = nameLength(entry) + 2;
        if (entry.bytes[entry.offset + length - 1] == NUMBER_VALUE) {
            int end = length + Long.BYTES;
            return end < entry.length && entry.bytes[entry.offset + end] == EXCESS ? end + 1 + Long.BYTES : end;
        }
        while (entry.bytes[entry.offset + length] != 0) {
            length++;
        }
        return length;
    }

    public static ValueKey keyOf(BytesRef entry) {
        int start = nameLength(entry) + 2;
        if (entry.bytes[entry.offset + start - 1] == NUMBER_VALUE) {
            int at = entry.offset + start;
            double number = NumericUtils.sortableLongToDouble(NumericUtils.sortableBytesToLong(entry.bytes, at));
            return termLength(entry) == start + Long.BYTES
                    ? new ValueKey.Numeric(number)
                    : new ValueKey.LongNumber(
                            number, NumericUtils.sortableBytesToLong(entry.bytes, at + Long.BYTES + 1));
        }
        return new ValueKey.Text(new String(entry.bytes, entry.offset + start, termLength(entry) - start, UTF_8));
    }

    /** The value as it was sent, less its outer spaces. */
    public static JsonNode spellingOf(BytesRef entry) {
        int at = entry.offset + termLength(entry) + 2;
        byte style = entry.bytes[at - 1];
        return switch (keyOf(entry)) {
            case ValueKey.Numeric(double value) -> {
                BigDecimal plain = ValueKey.isCoarse(value)
                        ? new BigDecimal(value)
                        : new BigDecimal(
                                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
                yield style == AS_KEY ? DecimalNode.valueOf(plain) : TextNode.valueOf(plain.toPlainString());
            }
            case ValueKey.LongNumber(double floor, long excess) ->
                DecimalNode.valueOf(new BigDecimal(floor).add(BigDecimal.valueOf(excess)));
            case ValueKey.Text(String folded) ->
                switch (style) {
                    case AS_OTHER_TYPE -> BooleanNode.valueOf(folded.equals("true"));
                    case CAPITALS -> TextNode.valueOf(capitalize(folded, entry.bytes, at));
                    case VERBATIM ->
                        TextNode.valueOf(new String(entry.bytes, at, entry.offset + entry.length - at, UTF_8));
                    default -> TextNode.valueOf(folded);
                };
        };
    }

    /** Most spellings differ from their key only in capitals, which cost a bit a character. */
    private static void appendSpelling(BytesRefBuilder entry, String folded, String spelled) {
        if (spelled.equals(folded)) {
            entry.append(AS_KEY);
            return;
        }
        byte[] capitals = new byte[(folded.length() + 7) / 8];
        for (int i = 0; i < Math.min(folded.length(), spelled.length()); i++) {
            capitals[i / 8] |= (byte) (spelled.charAt(i) == folded.charAt(i) ? 0 : 1 << (i % 8));
        }
        boolean suffices = capitalize(folded, capitals, 0).equals(spelled);
        entry.append(suffices ? CAPITALS : VERBATIM);
        entry.append(suffices ? new BytesRef(capitals) : new BytesRef(spelled));
    }

    private static String capitalize(String folded, byte[] capitals, int offset) {
        char[] chars = folded.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if ((capitals[offset + i / 8] >> (i % 8) & 1) != 0) {
                chars[i] = Character.toUpperCase(chars[i]);
            }
        }
        return new String(chars);
    }

    private static BytesRefBuilder termBuilder(String field, ValueKey key) {
        BytesRefBuilder term = start(field, key instanceof ValueKey.Text ? TEXT_VALUE : NUMBER_VALUE);
        switch (key) {
            case ValueKey.Numeric(double value) -> appendSortable(term, NumericUtils.doubleToSortableLong(value));
            case ValueKey.LongNumber(double floor, long excess) -> {
                appendSortable(term, NumericUtils.doubleToSortableLong(floor));
                term.append(EXCESS);
                appendSortable(term, excess);
            }
            case ValueKey.Text(String folded) -> term.append(new BytesRef(folded));
        }
        return term;
    }

    private static void appendSortable(BytesRefBuilder term, long number) {
        byte[] sortable = new byte[Long.BYTES];
        NumericUtils.longToSortableBytes(number, sortable, 0);
        term.append(sortable, 0, sortable.length);
    }

    private static BytesRefBuilder start(String field, byte kind) {
        BytesRefBuilder term = new BytesRefBuilder();
        term.grow(3 * field.length() + 16);
        term.copyChars(field.replace('\0', ' '));
        term.append((byte) 0);
        term.append(kind);
        return term;
    }

    private static int nameLength(BytesRef term) {
        int length = 0;
        while (term.bytes[term.offset + length] != 0) {
            length++;
        }
        return length;
    }
}
