package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.Fields;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Which variants form one product. As in Lucene's block join they are adjacent, so a bit on each product's last variant
 * marks the blocks, and the products in a set can be counted 64 variants at a time. Immutable.
 */
public final class Grouping {
    /** Every variant as a product of its own. */
    public static final Grouping NONE = new Grouping(null);

    private final @Nullable FixedBitSet lasts;

    private Grouping(@Nullable FixedBitSet lasts) {
        this.lasts = lasts;
    }

    static Grouping read(List<LeafReaderContext> segments, int size) throws IOException {
        if (segments.stream()
                .noneMatch(segment -> segment.reader().getMetaData().hasBlocks())) {
            return NONE;
        }
        FixedBitSet lasts = new FixedBitSet(size);
        for (LeafReaderContext segment : segments) {
            NumericDocValues parents = DocValues.getNumeric(segment.reader(), Fields.LAST_VARIANT);
            while (parents.nextDoc() != NO_MORE_DOCS) {
                lasts.set(segment.docBase + parents.docID());
            }
        }
        return new Grouping(lasts);
    }

    public boolean groupsVariants() {
        return lasts != null;
    }

    /** The last variant of a variant's product, which also identifies the product. */
    public int last(int doc) {
        return lasts == null ? doc : lasts.nextSetBit(doc);
    }

    public int first(int doc) {
        return lasts == null || doc == 0 ? doc : lasts.prevSetBit(doc - 1) + 1;
    }

    /** How many products have a variant in the set. */
    public int count(FixedBitSet variants) {
        return lasts == null ? variants.cardinality() : count(variants, variants);
    }

    /** How many products have a variant that is in both sets. */
    int count(FixedBitSet variants, FixedBitSet others) {
        if (lasts == null) {
            return (int) FixedBitSet.intersectionCount(variants, others);
        }
        // Fill each block with ones, but for its last bit. Adding the set then carries into that bit if any is set.
        long[] left = variants.getBits();
        long[] right = others.getBits();
        long[] ends = lasts.getBits();
        long carry = 0;
        int count = 0;
        for (int i = 0; i < ends.length; i++) {
            long members = left[i] & right[i];
            long earlier = ~ends[i];
            long set = members & earlier;
            long sum = set + earlier + carry;
            carry = (set | (earlier & ~sum)) >>> 63;
            count += Long.bitCount((sum | members) & ends[i]);
        }
        return count;
    }

    /** The first variant in the set of each of up to {@code most} products, which are spread evenly over its products. In order. */
    public int[] sample(FixedBitSet variants, int most) {
        long[] products = (lasts == null ? variants : lastsOf(variants, lasts)).getBits();
        int count = count(variants);
        int[] sample = new int[Math.min(most, count)];
        int word = 0;
        int before = 0;
        for (int i = 0; i < sample.length; i++) {
            int wanted = (int) ((long) i * count / sample.length);
            while (before + Long.bitCount(products[word]) <= wanted) {
                before += Long.bitCount(products[word++]);
            }
            int last =
                    word * Long.SIZE + Long.numberOfTrailingZeros(Long.expand(1L << (wanted - before), products[word]));
            sample[i] = variants.nextSetBit(first(last));
        }
        return sample;
    }

    /** The last variant of each product that has one in the set, by the addition that {@link #count} explains. */
    private static FixedBitSet lastsOf(FixedBitSet variants, FixedBitSet lasts) {
        long[] members = variants.getBits();
        long[] ends = lasts.getBits().clone();
        long carry = 0;
        for (int i = 0; i < ends.length; i++) {
            long earlier = ~ends[i];
            long set = members[i] & earlier;
            long sum = set + earlier + carry;
            carry = (set | (earlier & ~sum)) >>> 63;
            ends[i] &= sum | members[i];
        }
        return new FixedBitSet(ends, lasts.length());
    }

    /** Removes from {@code variants} every product that has a variant in {@code others}. */
    public void removeProducts(FixedBitSet variants, FixedBitSet others) {
        if (lasts == null) {
            variants.andNot(others);
            return;
        }
        for (int doc = next(others, 0); doc != NO_MORE_DOCS; doc = next(others, last(doc) + 1)) {
            removeProduct(variants, doc);
        }
    }

    /** Adds all variants of the product whose first one this is. */
    public void addProduct(FixedBitSet variants, int first) {
        if (lasts == null) {
            variants.set(first);
        } else {
            variants.set(first, lasts.nextSetBit(first) + 1);
        }
    }

    public void removeProduct(FixedBitSet variants, int doc) {
        variants.clear(first(doc), last(doc) + 1);
    }

    /** A set's variants, in order. */
    public static int[] toArray(FixedBitSet variants) {
        int[] docs = new int[variants.cardinality()];
        variants.intoArray(0, variants.length(), 0, docs);
        return docs;
    }

    /** The first variant of a set from {@code doc} on, where {@code doc} may lie past the end. */
    public static int next(FixedBitSet variants, int doc) {
        return doc < variants.length() ? variants.nextSetBit(doc) : NO_MORE_DOCS;
    }
}
