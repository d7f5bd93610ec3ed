package dev.aisle.engine.index;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.codec.ValueKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The alphabetical place of each value of a field. A column sorts by bytes, which would put {@code Éclair} after {@code Zip}. */
final class Collation {
    private record Accented(String plain, int value) {}

    private Collation() {}

    /** Only the values with letters beyond ASCII are held and sorted; the others are in order already. */
    static int[] places(ColumnReader column) throws IOException {
        int[] places = new int[column.size()];
        List<Accented> accented = new ArrayList<>();
        BitSet isAccented = new BitSet();
        for (int value = column.numberCount(); value < places.length; value++) {
            String text = text(column, value);
            if (text.chars().anyMatch(c -> c >= 0x80)) {
                accented.add(new Accented(PlainText.folded(text), value));
                isAccented.set(value);
            }
        }
        accented.sort(Comparator.comparing(Accented::plain));
        int place = 0;
        int next = 0;
        for (int value = isAccented.nextClearBit(0);
                value < places.length;
                value = isAccented.nextClearBit(value + 1)) {
            if (value >= column.numberCount() && next < accented.size()) {
                String text = text(column, value);
                while (next < accented.size() && accented.get(next).plain().compareTo(text) < 0) {
                    places[accented.get(next++).value()] = place++;
                }
            }
            places[value] = place++;
        }
        while (next < accented.size()) {
            places[accented.get(next++).value()] = place++;
        }
        return places;
    }

    private static String text(ColumnReader column, int value) throws IOException {
        return column.key(value) instanceof ValueKey.Text(String folded) ? folded : "";
    }
}
