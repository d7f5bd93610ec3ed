package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.index.TitleLengths;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * Scores variants a block at a time. It passes over the titles that are too long to reach the page, reads the words of the
 * rest, and the titles' shapes only of those that may then still do so. For one thread.
 */
final class Scorer {
    private static final int BLOCKS_BETWEEN_CLOCK_READS = 64;

    private final ScoringContext context;
    private final Evidence evidence;
    private final Relevance relevance;
    private final NumberReader shapes;
    private int blocks;

    // Of each of a block's contenders: its place in the block, its variant, its ceiling and its title's shape.
    private final int[] places = new int[Evidence.BLOCK];
    private final int[] docs = new int[Evidence.BLOCK];
    private final float[] ceilings = new float[Evidence.BLOCK];
    private final long[] shapesOfBlock = new long[Evidence.BLOCK];

    Scorer(ScoringContext context, Evidence evidence, Relevance relevance) {
        this.context = context;
        this.evidence = evidence;
        this.relevance = relevance;
        this.shapes = context.catalog().numbers(Fields.TITLE_STRUCTURE);
    }

    float score(int doc) throws IOException {
        evidence.readOne(doc);
        return relevance.score(evidence, 0, shapes.get(doc));
    }

    float share(int doc) throws IOException {
        evidence.readOne(doc);
        return relevance.share(evidence, 0);
    }

    /** Offers those of the variants that can reach the page. None of them scores above the ceiling. */
    void offerAll(FixedBitSet variants, Ceiling ceiling, BestProducts best) throws IOException {
        int next = Grouping.next(variants, 0);
        for (int end : context.catalog().order().runEnds()) {
            int longest = TitleStructure.POSITIONS;
            while (next < end) {
                float popular = relevance.popularity().mostFrom(next);
                while (longest >= 0 && !Ceiling.canEnter(ceiling.of(longest, popular), best)) {
                    longest--;
                }
                TitleLengths lengths =
                        longest < 0 || !best.isFull() ? null : context.catalog().titleLengths();
                int size = longest < 0 ? 0 : fillBlock(variants, next, end, lengths, longest);
                next = Grouping.next(variants, size < Evidence.BLOCK ? end : evidence.docs[size - 1] + 1);
                if (size > 0) {
                    if (isTooLate(best)) {
                        return;
                    }
                    offerBlock(size, ceiling, lengths, popular, best);
                }
            }
        }
    }

    /** However late it is, the page gets filled. */
    private boolean isTooLate(BestProducts best) {
        return best.isFull()
                && (context.budget().ranOut()
                        || (++blocks % BLOCKS_BETWEEN_CLOCK_READS == 0
                                && context.budget().isSpent()));
    }

    /** Takes the first variants from {@code from} up to but without {@code end}, and returns how many. */
    private int fillBlock(FixedBitSet variants, int from, int end, @Nullable TitleLengths lengths, int longest) {
        long[] words = variants.getBits();
        int size = 0;
        long ahead = -1L << from;
        for (int at = from >> 6; at <= (end - 1) >> 6; at++, ahead = -1) {
            long bits = words[at] & ahead;
            if (bits != 0 && lengths != null) {
                bits &= lengths.atMost(at, longest);
            }
            for (; bits != 0; bits &= bits - 1) {
                int doc = at * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (doc >= end || size == Evidence.BLOCK) {
                    return size;
                }
                evidence.docs[size++] = doc;
            }
        }
        return size;
    }

    private void offerBlock(int size, Ceiling ceiling, @Nullable TitleLengths lengths, float popular, BestProducts best)
            throws IOException {
        evidence.read(size);
        int count = 0;
        for (int i = 0; i < size; i++) {
            ceilings[count] = ceiling.of(evidence, i, lengths == null ? 0 : lengths.of(evidence.docs[i]), popular);
            if (Ceiling.canEnter(ceilings[count], best)) {
                places[count] = i;
                docs[count++] = evidence.docs[i];
            }
        }
        shapes.read(docs, count, shapesOfBlock);
        for (int i = 0; i < count; i++) {
            if (Ceiling.canEnter(ceilings[i], best)) {
                best.offer(
                        docs[i],
                        NumericUtils.floatToSortableInt(relevance.score(evidence, places[i], shapesOfBlock[i])));
            }
        }
    }
}
