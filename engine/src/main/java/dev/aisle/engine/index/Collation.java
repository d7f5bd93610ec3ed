package dev.aisle.engine.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.codec.ValueKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Ranks a field's values alphabetically. Ordinals go by bytes, which would put {@code Éclair} after {@code Zip}. */
public final class Collation {
    private record Accented(String plain, int ord) {}

    private Collation() {}

    /** Turns a value's folded text into a string that compares with others by their ranks, in any catalog. */
    public static String key(String text) {
        return isAscii(text) ? text : PlainText.folded(text) + '\0' + new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** Sorts only the values that are not ASCII, and merges them into the others, which are in order already. */
    static int[] ranks(ColumnReader column) throws IOException {
        int[] ranks = new int[column.size()];
        List<Accented> accented = new ArrayList<>();
        BitSet isAccented = new BitSet();
        for (int ord = column.numberCount(); ord < ranks.length; ord++) {
            String text = text(column, ord);
            if (!isAscii(text)) {
                accented.add(new Accented(PlainText.folded(text), ord));
                isAccented.set(ord);
            }
        }
        accented.sort(Comparator.comparing(Accented::plain));
        int rank = 0;
        int next = 0;
        for (int ord = isAccented.nextClearBit(0); ord < ranks.length; ord = isAccented.nextClearBit(ord + 1)) {
            if (ord >= column.numberCount() && next < accented.size()) {
                String text = text(column, ord);
                while (next < accented.size() && accented.get(next).plain().compareTo(text) < 0) {
                    ranks[accented.get(next++).ord()] = rank++;
                }
            }
            ranks[ord] = rank++;
        }
        while (next < accented.size()) {
            ranks[accented.get(next++).ord()] = rank++;
        }
        return ranks;
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    private static String text(ColumnReader column, int ord) throws IOException {
        return column.key(ord) instanceof ValueKey.Text(String folded) ? folded : "";
    }
}
