package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * For each ordinal of a column, the variants that have it. As in Roaring bitmaps, a frequent value has a bit set and
 * any other a sorted list, whichever is smaller. So the whole needs at most four bytes for each value of each variant,
 * and four for each distinct value. Immutable.
 */
public final class InvertedColumn {
    /** Where each value's list begins in {@link #docs}. That of a value in {@link #dense} is empty. */
    private final int[] starts;

    private final int[] docs;
    private final Map<Integer, FixedBitSet> dense;
    private final long cost;

    private InvertedColumn(int[] starts, int[] docs, Map<Integer, FixedBitSet> dense, int variants) {
        this.starts = starts;
        this.docs = docs;
        this.dense = dense;
        this.cost = docs.length + (long) dense.size() * FixedBitSet.bits2words(variants);
    }

    /** Inverts the column for only these variants, of which there are {@code size}, by a counting sort. */
    public static InvertedColumn of(ColumnReader column, FixedBitSet variants, int size) throws IOException {
        IntsRefBuilder pairs = new IntsRefBuilder();
        pairs.grow(2 * size);
        int[] starts = new int[column.size() + 1];
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            for (int i = column.read(doc) - 1; i >= 0; i--) {
                pairs.append(doc);
                pairs.append(column.value(i));
                starts[column.value(i)]++;
            }
        }
        Map<Integer, FixedBitSet> dense = new HashMap<>();
        int sparse = 0;
        for (int value = 0; value < starts.length; value++) {
            if (starts[value] > variants.length() / Integer.SIZE) {
                dense.put(value, new FixedBitSet(variants.length()));
            } else {
                sparse += starts[value];
            }
            starts[value] = sparse;
        }
        // Filling each list backwards leaves it ascending, and moves starts[value] from its end to its start.
        int[] docs = new int[sparse];
        for (int at = pairs.length() - 2; at >= 0; at -= 2) {
            int value = pairs.intAt(at + 1);
            FixedBitSet set = dense.get(value);
            if (set == null) {
                docs[--starts[value]] = pairs.intAt(at);
            } else {
                set.set(pairs.intAt(at));
            }
        }
        return new InvertedColumn(starts, docs, dense, variants.length());
    }

    /** The work of {@link #counts}, in list entries and longs of bit sets. It does not depend on the matches. */
    public long cost() {
        return cost;
    }

    /** For each value, how many products have it in one of these variants. */
    public int[] counts(FixedBitSet variants, Grouping grouping) {
        int[] counts = new int[starts.length - 1];
        for (int value = 0; value < counts.length; value++) {
            counts[value] = countSparse(value, variants, grouping);
        }
        dense.forEach((value, set) -> counts[value] = grouping.count(set, variants));
        return counts;
    }

    /** How many of these variants have a value. */
    public int count(int value, FixedBitSet variants) {
        FixedBitSet set = bitsOf(value);
        return set == null ? countSparse(value, variants, Grouping.NONE) : Grouping.NONE.count(set, variants);
    }

    /** How many products have any of some values in one of these variants. */
    public int countAny(IntStream values, FixedBitSet variants, Grouping grouping) {
        FixedBitSet having = new FixedBitSet(variants.length());
        values.forEach(value -> addTo(value, having));
        return grouping.count(having, variants);
    }

    /** Adds the variants that have a value. */
    public void addTo(int value, FixedBitSet variants) {
        for (int at = starts[value]; at < starts[value + 1]; at++) {
            variants.set(docs[at]);
        }
        FixedBitSet set = bitsOf(value);
        if (set != null) {
            variants.or(set);
        }
    }

    /** The variants that have a value, in a set of this length. It may be shared: do not change it. */
    public FixedBitSet variantsOf(int value, int length) {
        FixedBitSet set = bitsOf(value);
        if (set == null) {
            set = new FixedBitSet(length);
            addTo(value, set);
        }
        return set;
    }

    /** Whether one of these variants has the value. */
    public boolean occurs(int value, FixedBitSet variants) {
        FixedBitSet set = bitsOf(value);
        return set == null ? countSparse(value, variants, Grouping.NONE) > 0 : set.intersects(variants);
    }

    private @Nullable FixedBitSet bitsOf(int value) {
        return starts[value] == starts[value + 1] ? dense.get(value) : null;
    }

    private int countSparse(int value, FixedBitSet variants, Grouping grouping) {
        int count = 0;
        if (!grouping.groupsVariants()) {
            long[] words = variants.getBits();
            for (int at = starts[value]; at < starts[value + 1]; at++) {
                count += (int) (words[docs[at] >> 6] >>> docs[at]) & 1; // No branch, since none could be predicted.
            }
            return count;
        }
        int productEnd = 0;
        for (int at = starts[value]; at < starts[value + 1]; at++) {
            if (docs[at] >= productEnd && variants.get(docs[at])) {
                productEnd = grouping.last(docs[at]) + 1;
                count++;
            }
        }
        return count;
    }
}
