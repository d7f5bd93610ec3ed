package dev.aisle.engine.search.execute.facet;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import java.io.IOException;
import java.util.PrimitiveIterator;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.LongHeap;

/** How many products of a set have each value of a field. */
public final class ValueCounts {
    private final int[] counts;

    /** Takes over a count for each value. */
    ValueCounts(int[] counts) {
        this.counts = counts;
    }

    /** Each product counts once. Its variants are neighbours, so it is enough to remember the last product of each value. */
    public static ValueCounts of(ColumnReader column, FixedBitSet variants, Grouping grouping) throws IOException {
        int[] counts = new int[column.size()];
        int[] countedBefore = new int[grouping.groupsVariants() ? counts.length : 0];
        int productEnd = 0;
        for (int doc = Grouping.next(variants, 0);
                doc != NO_MORE_DOCS && counts.length > 0;
                doc = Grouping.next(variants, doc + 1)) {
            productEnd = doc < productEnd ? productEnd : grouping.last(doc) + 1;
            for (int i = column.read(doc) - 1; i >= 0; i--) {
                int value = column.value(i);
                if (countedBefore.length == 0) {
                    counts[value]++;
                } else if (countedBefore[value] != productEnd) {
                    countedBefore[value] = productEnd;
                    counts[value]++;
                }
            }
        }
        return new ValueCounts(counts);
    }

    public int get(int value) {
        return counts[value];
    }

    /** The values that occur, by count and then in the field's order. Each step costs a logarithm, not a sort. */
    public PrimitiveIterator.OfInt commonestFirst() {
        int occurring = 0;
        for (int count : counts) {
            occurring += count > 0 ? 1 : 0;
        }
        LongHeap heap = new LongHeap(Math.max(1, occurring));
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0) {
                heap.push((long) -counts[value] << Integer.SIZE | value);
            }
        }
        return new PrimitiveIterator.OfInt() {
            @Override
            public boolean hasNext() {
                return heap.size() > 0;
            }

            @Override
            public int nextInt() {
                return (int) heap.pop();
            }
        };
    }
}
