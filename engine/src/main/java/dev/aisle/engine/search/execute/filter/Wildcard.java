package dev.aisle.engine.search.execute.filter;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.Ids;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.view.TimeBudget;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** A pattern in which {@code *} stands for any characters and {@code ?} for one. It ignores case. Immutable. */
final class Wildcard {
    private static final int ANY = -1;
    private static final int ONE = -2;

    private final int[] pattern;

    Wildcard(String text) {
        IntStream.Builder parts = IntStream.builder();
        for (PrimitiveIterator.OfInt next = ValueKey.fold(text).codePoints().iterator(); next.hasNext(); ) {
            int c = next.nextInt();
            parts.add(c == '\\' && next.hasNext() ? next.nextInt() : c == '*' ? ANY : c == '?' ? ONE : c);
        }
        pattern = parts.build().toArray();
    }

    /** The values of a column that match. Numbers match as they print. When the time is spent, the rest do not. */
    BitSet valuesOf(ColumnReader column, TimeBudget budget) throws IOException {
        BitSet values = new BitSet();
        String prefix = prefix();
        boolean mayBeNumber = prefix.chars().allMatch(c -> c == '-' || c == '.' || Character.isDigit(c));
        for (int value = 0; mayBeNumber && value < column.numberCount() && !budget.isSpent(); value++) {
            values.set(
                    value,
                    matches(BigDecimal.valueOf(column.number(value))
                            .stripTrailingZeros()
                            .toPlainString()));
        }
        int found = column.find(new ValueKey.Text(prefix));
        for (int value = found < 0 ? -found - 1 : found; value < column.size() && !budget.isSpent(); value++) {
            if (!(column.key(value) instanceof ValueKey.Text(String folded) && folded.startsWith(prefix))) {
                break;
            }
            values.set(value, matches(folded));
        }
        return values;
    }

    /** A new set of the variants whose id matches. */
    FixedBitSet idsOf(Catalog catalog) throws IOException {
        FixedBitSet variants = catalog.none();
        BytesRef beyond = new BytesRef(prefix() + Character.toString(Character.MAX_CODE_POINT));
        catalog.terms(Fields.ID).addRange(new BytesRef(prefix()), beyond, id -> matches(Ids.foldedOf(id)), variants);
        return variants;
    }

    /** What every match begins with. */
    private String prefix() {
        return new String(
                pattern, 0, (int) Arrays.stream(pattern).takeWhile(c -> c >= 0).count());
    }

    /** Greedy matching that backtracks only to the last star, so the time is at most the pattern's length times the text's. */
    private boolean matches(String folded) {
        int p = 0;
        int star = -1;
        int resume = 0;
        for (int at = 0; at < folded.length(); ) {
            int c = folded.codePointAt(at);
            if (p < pattern.length && pattern[p] == ANY) {
                star = p++;
                resume = at;
            } else if (p < pattern.length && (pattern[p] == c || pattern[p] == ONE)) {
                p++;
                at += Character.charCount(c);
            } else if (star >= 0) {
                p = star + 1;
                resume = folded.offsetByCodePoints(resume, 1);
                at = resume;
            } else {
                return false;
            }
        }
        while (p < pattern.length && pattern[p] == ANY) {
            p++;
        }
        return p == pattern.length;
    }
}
