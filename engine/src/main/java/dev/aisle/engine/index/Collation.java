package dev.aisle.engine.index;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.codec.ValueKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Ranks a field's values alphabetically. Ordinals go by bytes, which would put {@code Éclair} after {@code Zip}. */
final class Collation {
    private record Accented(String plain, int ord) {}

    private Collation() {}

    /** Sorts only the values that are not ASCII, and merges them into the others, which are in order already. */
    static int[] ranks(ColumnReader column) throws IOException {
        int[] ranks = new int[column.size()];
        List<Accented> accented = new ArrayList<>();
        BitSet isAccented = new BitSet();
        for (int ord = column.numberCount(); ord < ranks.length; ord++) {
            String text = text(column, ord);
            if (text.chars().anyMatch(c -> c >= 0x80)) {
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

    private static String text(ColumnReader column, int ord) throws IOException {
        return column.key(ord) instanceof ValueKey.Text(String folded) ? folded : "";
    }
}
