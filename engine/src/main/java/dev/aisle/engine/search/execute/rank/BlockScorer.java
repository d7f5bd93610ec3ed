package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.index.TitleLengths;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.view.TimeBudget;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * Scores the variants of one partition, a block at a time, and drops each as soon as its max score falls below the
 * threshold. Each step reads more of fewer variants:
 *
 * <ol>
 *   <li>Titles that are too long are masked out, 64 variants at a time. A segment is sorted by the feed's popularity, so
 *       the longest competitive title shrinks along it, and the rest of it is skipped when no length is competitive.
 *   <li>The postings are read for the others, which gives each a max score of its own.
 *   <li>The title's structure is read for those that are still competitive, and they are scored.
 * </ol>
 *
 * For one thread.
 */
final class BlockScorer {
    private static final int BLOCKS_BETWEEN_CLOCK_READS = 64;

    private final ScoringContext context;
    private final TermMatches block;
    private final Candidate candidate;
    private final FeatureExtractor extractor;
    private final Popularity popularity;
    private final NumberReader structures;
    private int blocks;

    // For each competitive variant of a block: its index in the block, its number, max score and title structure.
    private final int[] indexes = new int[TermMatches.BLOCK];
    private final int[] docs = new int[TermMatches.BLOCK];
    private final float[] maxScores = new float[TermMatches.BLOCK];
    private final long[] structuresOfBlock = new long[TermMatches.BLOCK];

    BlockScorer(ScoringContext context, ScoringQuery query) throws IOException {
        this.context = context;
        block = new TermMatches(query);
        candidate = new Candidate(query, block);
        extractor = new FeatureExtractor(context, query);
        popularity = context.popularity();
        structures = context.catalog().numbers(Fields.TITLE_STRUCTURE);
    }

    /** One variant's features, in an array that the next call overwrites. */
    float[] features(int doc) throws IOException {
        block.readOne(doc);
        return extractor.extract(candidate.withStructure(0, structures.get(doc)));
    }

    /** Reads some ascending variants, a block at a time. */
    void read(int[] ascending, RelevanceOrdering.Reading reading) throws IOException {
        for (int from = 0; from < ascending.length; from += TermMatches.BLOCK) {
            int size = Math.min(TermMatches.BLOCK, ascending.length - from);
            System.arraycopy(ascending, from, block.docs, 0, size);
            block.read(size);
            for (int i = 0; i < size; i++) {
                float[] features = extractor.extract(candidate.withStructure(i, structures.get(block.docs[i])));
                reading.accept(from + i, features, RelevanceModel.score(features), candidate.isExactTitle());
            }
        }
    }

    float wordShare(int doc) throws IOException {
        block.readOne(doc);
        return candidate.withLength(0, 0).wordShare();
    }

    float maxScore(PartitionBounds bounds) {
        return RelevanceModel.maxScore(extractor.maxima(bounds));
    }

    /** Gives the collector the competitive ones of some variants, which all lie within the bounds. */
    void collect(FixedBitSet variants, PartitionBounds bounds, TopProductsCollector top) throws IOException {
        int next = Grouping.next(variants, 0);
        for (int end : context.catalog().order().segmentEnds()) {
            int longest = TitleStructure.POSITIONS;
            while (next < end) {
                float maxPopularity = popularity.maxFrom(next);
                while (top.isFull()
                        && longest >= 0
                        && !top.isCompetitive(maxScore(bounds.within(longest, maxPopularity)))) {
                    longest--;
                }
                TitleLengths lengths =
                        longest < 0 || !top.isFull() ? null : context.catalog().titleLengths();
                int size = longest < 0 ? 0 : fillBlock(variants, next, end, lengths, longest);
                next = Grouping.next(variants, size < TermMatches.BLOCK ? end : block.docs[size - 1] + 1);
                if (size > 0) {
                    if (isTooLate(top)) {
                        return;
                    }
                    collectBlock(size, bounds.within(0, maxPopularity), lengths, top);
                }
            }
        }
    }

    /** Only a full page is cut short: however late it is, the page gets filled. */
    private boolean isTooLate(TopProductsCollector top) {
        TimeBudget budget = context.budget();
        return top.isFull() && (budget.ranOut() || (++blocks % BLOCKS_BETWEEN_CLOCK_READS == 0 && budget.isSpent()));
    }

    /** Fills the block with the first variants from {@code from} up to but without {@code end}. Returns how many. */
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
                if (doc >= end || size == TermMatches.BLOCK) {
                    return size;
                }
                block.docs[size++] = doc;
            }
        }
        return size;
    }

    private void collectBlock(
            int size, PartitionBounds bounds, @Nullable TitleLengths lengths, TopProductsCollector top)
            throws IOException {
        block.read(size);
        extractor.maxima(bounds);
        int count = 0;
        for (int i = 0; i < size; i++) {
            candidate.withLength(i, lengths == null ? 0 : lengths.of(block.docs[i]));
            maxScores[count] = RelevanceModel.maxScore(extractor.tighten(candidate));
            if (top.isCompetitive(maxScores[count])) {
                indexes[count] = i;
                docs[count++] = block.docs[i];
            }
        }
        structures.read(docs, count, structuresOfBlock);
        for (int i = 0; i < count; i++) {
            if (top.isCompetitive(maxScores[i])) {
                float[] features = extractor.extract(candidate.withStructure(indexes[i], structuresOfBlock[i]));
                top.collect(docs[i], NumericUtils.floatToSortableInt(RelevanceModel.score(features)));
            }
        }
    }
}
