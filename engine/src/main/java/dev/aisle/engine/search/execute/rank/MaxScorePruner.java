package dev.aisle.engine.search.execute.rank;

import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exact top k without scoring every match, by branch and bound. As in MaxScore (Turtle and Flood, 1995), it
 * keeps the k-th best score so far as a threshold θ, and skips a partition P of the matches if
 *
 * <pre>score(max of each feature over P) &lt; θ</pre>
 *
 * since the {@link RelevanceModel} is monotone, and no variant of P can then reach θ. Partitions are bit sets. A large one
 * is split by these questions in turn, and the more promising part is visited first, so that θ rises early:
 *
 * <ol>
 *   <li>Is the variant in a category that the query names?
 *   <li>For each word, the weightiest first: is it in the title, only in another field, or absent?
 *   <li>Has the shopper any affinity for the variant?
 *   <li>Is a word in a field where it is rare, by its {@link TermImpacts}?
 *   <li>Does the query's head noun name the product?
 * </ol>
 *
 * A {@link BlockScorer} goes on pruning within each partition that is left. For one search of one set.
 */
final class MaxScorePruner {
    /** Scoring fewer variants than this is cheaper than splitting them by anything but their words. */
    private static final int LARGE_SET = 4 * TermMatches.BLOCK;

    private final ScoringContext context;
    private final ScoringQuery query;
    private final TermImpacts impacts;
    private final BlockScorer scorer;
    private final TopProductsCollector top;
    /** A set of at most this size is not split by further words. */
    private final int smallSet;

    private final int[] wordsByWeight;

    MaxScorePruner(ScoringContext context, ScoringQuery query, BlockScorer scorer, TopProductsCollector top) {
        this.context = context;
        this.query = query;
        this.scorer = scorer;
        this.top = top;
        impacts = new TermImpacts(context.catalog(), context.reader().cache(), query);
        smallSet = Math.max(TermMatches.BLOCK, context.catalog().variants() / 1000);
        wordsByWeight = IntStream.range(0, query.size())
                .boxed()
                .sorted(Comparator.comparingDouble(word -> -query.weights[word]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Gives the collector every variant that can be among the best. */
    void collect(FixedBitSet variants) throws IOException {
        var bounds = new PartitionBounds(
                -1, query.maxOtherImpacts, true, context.profile().isKnown(), 0, 1, true);
        if (query.kind == null || variants.cardinality() <= smallSet) {
            splitByWord(variants, 0, bounds);
            return;
        }
        FixedBitSet part = variants.clone();
        part.and(query.kind);
        splitByWord(part, 0, bounds);
        if (isCompetitive(bounds.ofOtherKinds())) {
            part.xor(variants);
            splitByWord(part, 0, bounds.ofOtherKinds());
        }
    }

    private void splitByWord(FixedBitSet variants, int depth, PartitionBounds bounds) throws IOException {
        int size = variants.cardinality();
        if (depth == wordsByWeight.length || size <= smallSet) {
            splitByAffinity(variants, size, bounds);
            return;
        }
        int word = wordsByWeight[depth];
        FixedBitSet part = variants.clone();
        part.and(query.inTitle(word));
        splitByWord(part, depth + 1, bounds);

        PartitionBounds outside = bounds.outsideTitle(word);
        part = query.maxOtherImpacts[word] > 0 ? competitiveAmong(variants, outside) : null;
        if (part != null) {
            part.andNot(query.inTitle(word));
            part.and(query.matcher.holding(word));
            splitByWord(part, depth + 1, outside);
        }

        PartitionBounds without = bounds.without(word);
        part = competitiveAmong(variants, without);
        if (part != null) {
            part.andNot(query.matcher.holding(word));
            splitByWord(part, depth + 1, without);
        }
    }

    private void splitByAffinity(FixedBitSet variants, int size, PartitionBounds bounds) throws IOException {
        if (size < LARGE_SET || !bounds.mayHaveAffinity()) {
            splitByFields(variants, size, bounds);
            return;
        }
        FixedBitSet part = context.profile().withAffinity(variants);
        int liked = part.cardinality();
        splitByFields(part, liked, bounds);
        part.xor(variants);
        splitByFields(part, size - liked, bounds.withoutAffinity());
    }

    private void splitByFields(FixedBitSet variants, int size, PartitionBounds bounds) throws IOException {
        if (!isCompetitive(bounds)) {
            return;
        }
        if (size < LARGE_SET) {
            scorer.collect(variants, bounds, top);
            return;
        }
        FixedBitSet part = context.catalog().none();
        float[] usualImpacts = new float[query.size()];
        for (int word = 0; word < usualImpacts.length; word++) {
            usualImpacts[word] = bounds.otherImpacts()[word] == 0 ? 0 : impacts.usualOtherImpact(word, size, part);
        }
        PartitionBounds usual = bounds.withWords(bounds.titleWords(), usualImpacts);
        if (!isTighter(usual, bounds)) {
            splitByNaming(variants, size, bounds);
            return;
        }
        part.and(variants);
        scorer.collect(part, bounds, top);
        part.xor(variants);
        splitByNaming(part, part.cardinality(), usual);
    }

    private void splitByNaming(FixedBitSet variants, int size, PartitionBounds bounds) throws IOException {
        FixedBitSet part = size >= LARGE_SET && isTighter(bounds.withoutNaming(), bounds) && isCompetitive(bounds)
                ? impacts.namedBy(query.head, size)
                : null;
        if (part == null) {
            scorer.collect(variants, bounds, top);
            return;
        }
        part.and(variants);
        scorer.collect(part, bounds, top);
        part.xor(variants);
        scorer.collect(part, bounds.withoutNaming(), top);
    }

    /** A new set of the variants that could reach the threshold: all, or those with an affinity. Null if none could. */
    private @Nullable FixedBitSet competitiveAmong(FixedBitSet variants, PartitionBounds bounds) {
        if (isCompetitive(bounds.withoutAffinity())) {
            return variants.clone();
        }
        return bounds.mayHaveAffinity() && isCompetitive(bounds)
                ? context.profile().withAffinity(variants)
                : null;
    }

    private boolean isCompetitive(PartitionBounds bounds) {
        return !top.isFull() || (!context.budget().ranOut() && top.isCompetitive(scorer.maxScore(bounds)));
    }

    private boolean isTighter(PartitionBounds narrower, PartitionBounds bounds) {
        return scorer.maxScore(narrower) < scorer.maxScore(bounds);
    }
}
