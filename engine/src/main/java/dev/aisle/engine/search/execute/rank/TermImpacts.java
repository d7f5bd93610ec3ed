package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.TermPostings;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tightens the bounds of a query's words by setting their outliers apart. {@code black} is the brand of a few products
 * and the head noun of a few titles. If every match of it had to be bounded as one of those, none could be skipped. In
 * each method, {@code matches} is the number of variants to be ranked. For one thread.
 */
record TermImpacts(Catalog catalog, LruCache cache, ScoringQuery query) {
    /** All variants of a shorter postings list count as outliers, which is cheaper than gathering statistics. */
    private static final int SHORT_POSTINGS = 256;
    /** A term's statistics are gathered only if its postings are at most this many times the matches. */
    private static final int POSTINGS_PER_MATCH = 16;

    private record CacheKey(String field, BytesRef term) implements LruCache.Key<ImpactStatistics> {}

    /** A word's highest impact outside the title, except in the variants that this adds to {@code outliers}. */
    float usualOtherImpact(int word, int matches, FixedBitSet outliers) throws IOException {
        float max = 0;
        for (ExpansionPostings expansion : query.matcher.expansions()) {
            if (expansion.zone() != Zone.TITLE && expansion.standsFor(word) && query.maxImpact(expansion) > max) {
                for (Postings postings : expansion.postings()) {
                    int usual = addOutliers(postings, expansion.zone(), matches, outliers);
                    max = usual == 0 ? max : Math.max(max, query.impact(expansion, usual));
                }
            }
        }
        return max;
    }

    /** A new set with at least the variants whose title a word heads or ends a phrase of. Null if those are too many. */
    @Nullable
    FixedBitSet namedBy(int word, int matches) throws IOException {
        FixedBitSet named = catalog.none();
        for (ExpansionPostings expansion : query.matcher.expansions()) {
            if (expansion.zone() == Zone.TITLE && expansion.standsFor(word)) {
                for (Postings postings : expansion.postings()) {
                    if (addOutliers(postings, Zone.TITLE, matches, named) != 0) {
                        if (postings.cost() >= matches / 2) {
                            return null;
                        }
                        postings.addTo(named);
                    }
                }
            }
        }
        return named;
    }

    /** Returns what is {@linkplain ImpactStatistics#usual usual} for the variants that it has not added. */
    private int addOutliers(Postings postings, Zone zone, int matches, FixedBitSet outliers) throws IOException {
        if (postings.cost() < SHORT_POSTINGS) {
            postings.addTo(outliers);
            return 0;
        }
        ImpactStatistics statistics =
                postings instanceof TermPostings term ? statistics(term, zone, matches) : ImpactStatistics.UNKNOWN;
        statistics.addOutliersTo(outliers);
        return statistics.usual();
    }

    /** Gathers them only if that costs little beside ranking the matches, and the cache will keep them. */
    private ImpactStatistics statistics(TermPostings term, Zone zone, int matches) throws IOException {
        var key = new CacheKey(term.field(), term.term());
        ImpactStatistics statistics = cache.get(key);
        if (statistics == null && term.cost() <= (long) matches * POSTINGS_PER_MATCH && cache.admits()) {
            statistics = zone == Zone.TITLE
                    ? ImpactStatistics.ofTitleTerm(term, catalog)
                    : ImpactStatistics.ofOtherTerm(term);
            cache.put(key, statistics, (long) Integer.BYTES * statistics.outliers().length);
        }
        return statistics == null ? ImpactStatistics.UNKNOWN : statistics;
    }
}
