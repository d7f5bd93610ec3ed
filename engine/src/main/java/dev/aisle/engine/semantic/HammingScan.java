package dev.aisle.engine.semantic;

import static dev.aisle.engine.semantic.Embedder.DIMENSIONS;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * The first phase of vector search: an exhaustive scan of binary-quantized vectors (a sign bit for each dimension) for
 * the least weighted Hamming distance. It reads an eighth of each vector's bytes and, unlike HNSW, has no graph that a
 * build must make or a filter can disconnect. For one use.
 */
final class HammingScan {
    /** A differing sign counts 1, and this much more in a dimension where the query's value is large. */
    private static final int STRONG = 2;

    private final long[] signs;
    private final long[] strongest;
    private final int wanted;
    private final int[] countAt = new int[(1 + STRONG) * DIMENSIONS + 1];
    private int limit = countAt.length - 1;
    private int withinLimit;

    /** A distance in the upper half and a variant in the lower. Early entries may be past the final limit. */
    private long[] entries = new long[0];

    private int size;

    private HammingScan(QuantizedVector query, int wanted) {
        this.signs = query.signs();
        this.strongest = query.strongest();
        this.wanted = wanted;
    }

    /** The first candidate of each of the {@code wanted} closest products, and of all that tie with the last. */
    static int[] of(QuantizedVector query, Vectors vectors, FixedBitSet candidates, int wanted) {
        HammingScan scan = new HammingScan(query, wanted);
        int start = 0;
        for (VectorFile file : vectors.files()) {
            scan.scan(file, start, candidates);
            start += file.variants();
        }
        return Arrays.stream(scan.entries, 0, scan.size)
                .filter(entry -> entry >>> Integer.SIZE <= scan.limit)
                .mapToInt(entry -> (int) entry)
                .toArray();
    }

    private void scan(VectorFile file, int start, FixedBitSet candidates) {
        int end = start + file.variants();
        int previous = -1;
        for (int doc = next(candidates, start, end); doc != NO_MORE_DOCS; doc = next(candidates, doc + 1, end)) {
            int product = file.productOf(doc - start);
            if (product != previous) {
                previous = product;
                int distance = distance(file, product);
                if (distance <= limit) {
                    add(doc, distance);
                }
            }
        }
    }

    private int distance(VectorFile file, int product) {
        int distance = 0;
        for (int word = 0; word < QuantizedVector.WORDS; word++) {
            long differing = file.signs(product, word) ^ signs[word];
            distance += Long.bitCount(differing) + STRONG * Long.bitCount(differing & strongest[word]);
        }
        return distance;
    }

    private void add(int doc, int distance) {
        entries = ArrayUtil.grow(entries, size + 1);
        entries[size++] = (long) distance << Integer.SIZE | doc;
        countAt[distance]++;
        withinLimit++;
        while (withinLimit - countAt[limit] >= wanted) {
            withinLimit -= countAt[limit--];
        }
    }

    private static int next(FixedBitSet candidates, int from, int end) {
        return from < end ? candidates.nextSetBit(from, end) : NO_MORE_DOCS;
    }
}
