package dev.aisle.engine.rank;

import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.layout.Fields;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;

/**
 * Scores variants a block at a time. It reads what is cheap of them all, and the titles' shapes only of those that may then
 * still reach the page. For one thread.
 */
final class Scorer {
    /** Leaves room for the rounding of sums, so that a ceiling is never below a score. */
    private static final float ROUNDING = 1.0001f;

    private static final int BLOCKS_BETWEEN_CLOCK_READS = 64;

    private final View view;
    private final Evidence evidence;
    private final Relevance relevance;
    private final NumberReader lengths;
    private final NumberReader shapes;

    /** The block's title lengths, and then its contenders' shapes. */
    private final long[] numbers = new long[Evidence.BLOCK];

    // Of each contender: its place in the block, its variant and its ceiling.
    private final int[] places = new int[Evidence.BLOCK];
    private final int[] docs = new int[Evidence.BLOCK];
    private final float[] ceilings = new float[Evidence.BLOCK];

    Scorer(View view, Evidence evidence, Relevance relevance) {
        this.view = view;
        this.evidence = evidence;
        this.relevance = relevance;
        this.lengths = view.catalog().numbers(Fields.TITLE_LENGTH);
        this.shapes = view.catalog().numbers(Fields.SHAPE);
    }

    static boolean canEnter(float ceiling, BestProducts best) {
        return NumericUtils.floatToSortableInt((ceiling + 1e-5f) * ROUNDING) >= best.threshold();
    }

    float score(int doc) throws IOException {
        evidence.readOne(doc);
        return relevance.score(evidence, 0, shapes.get(doc));
    }

    float share(int doc) throws IOException {
        evidence.readOne(doc);
        return relevance.share(evidence, 0);
    }

    void offerAll(FixedBitSet variants, BestProducts best) throws IOException {
        long[] words = variants.getBits();
        int size = 0;
        int blocks = 0;
        for (int at = 0; at < words.length; at++) {
            for (long bits = words[at]; bits != 0; bits &= bits - 1) {
                evidence.docs[size++] = at * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (size == Evidence.BLOCK) {
                    offerBlock(size, blocks++ == 0, best);
                    size = 0;
                    if (blocks % BLOCKS_BETWEEN_CLOCK_READS == 0
                            && view.budget().isSpent()) {
                        return;
                    }
                }
            }
        }
        if (size > 0) {
            offerBlock(size, blocks == 0, best);
        }
    }

    private void offerBlock(int size, boolean isFirst, BestProducts best) throws IOException {
        if (isFirst) {
            evidence.rewind();
        }
        evidence.read(size);
        int contenders = findContenders(size, best);
        shapes.read(docs, contenders, numbers);
        for (int i = 0; i < contenders; i++) {
            if (canEnter(ceilings[i], best)) {
                best.offer(docs[i], NumericUtils.floatToSortableInt(relevance.score(evidence, places[i], numbers[i])));
            }
        }
    }

    private int findContenders(int size, BestProducts best) throws IOException {
        if (best.isFull()) {
            lengths.read(evidence.docs, size, numbers);
        } else {
            Arrays.fill(numbers, 0, size, 0);
        }
        int count = 0;
        for (int i = 0; i < size; i++) {
            float ceiling = relevance.ceiling(evidence, i, (int) numbers[i]);
            if (canEnter(ceiling, best)) {
                places[count] = i;
                docs[count] = evidence.docs[i];
                ceilings[count++] = ceiling;
            }
        }
        return count;
    }
}
