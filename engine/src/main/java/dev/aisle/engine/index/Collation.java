package dev.aisle.engine.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.analysis.Alphabet;
import dev.aisle.engine.codec.ValueKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Ranks a field's values by the shop's alphabet. Ordinals go by bytes, which would put {@code Éclair} after {@code Zip},
 * and the Swedish {@code ä} before {@code å}.
 */
public final class Collation {
    private record Moved(String key, int ord) {}

    private Collation() {}

    /** Turns a text, as it is spelled, into a string that compares with others by their ranks, in any catalog. */
    public static String key(String spelled, Alphabet alphabet) {
        String text = ValueKey.fold(alphabet.hasDotlessI() ? spelled.replace('I', 'ı') : spelled);
        String key = alphabet.key(text);
        return key.equals(text) ? text : key + '\0' + new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** The {@link #key} of a column's value that is a text. */
    public static String key(ColumnReader column, int ord, Alphabet alphabet) throws IOException {
        return key(alphabet.hasDotlessI() ? column.spelling(ord).asText() : text(column, ord), alphabet);
    }

    /** Sorts only the values that are not their own keys, and merges them into the others, which are in order already. */
    static int[] ranks(ColumnReader column, Alphabet alphabet) throws IOException {
        int[] ranks = new int[column.size()];
        List<Moved> moved = new ArrayList<>();
        BitSet isMoved = new BitSet();
        for (int ord = column.numberCount(); ord < ranks.length; ord++) {
            String text = text(column, ord);
            String key = alphabet.hasDotlessI() ? key(column, ord, alphabet) : key(text, alphabet);
            if (!key.equals(text)) {
                moved.add(new Moved(key, ord));
                isMoved.set(ord);
            }
        }
        moved.sort(Comparator.comparing(Moved::key));
        int rank = 0;
        int next = 0;
        for (int ord = isMoved.nextClearBit(0); ord < ranks.length; ord = isMoved.nextClearBit(ord + 1)) {
            if (ord >= column.numberCount() && next < moved.size()) {
                String text = text(column, ord);
                while (next < moved.size() && moved.get(next).key().compareTo(text) < 0) {
                    ranks[moved.get(next++).ord()] = rank++;
                }
            }
            ranks[ord] = rank++;
        }
        while (next < moved.size()) {
            ranks[moved.get(next++).ord()] = rank++;
        }
        return ranks;
    }

    private static String text(ColumnReader column, int ord) throws IOException {
        return column.key(ord) instanceof ValueKey.Text(String folded) ? folded : "";
    }
}
