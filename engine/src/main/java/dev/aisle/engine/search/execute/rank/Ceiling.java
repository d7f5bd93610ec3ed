package dev.aisle.engine.search.execute.rank;

import org.apache.lucene.util.NumericUtils;

/** The most that {@link Relevance} can give the variants of one {@link Prospect}: all, those of a title length, or one. */
final class Ceiling {
    /** Leaves room for the rounding of sums, so that a ceiling is never below a score. */
    private static final float ROUNDING = 1.0001f;

    private final Relevance relevance;
    private final Prospect prospect;
    private final int span;
    private final float naming;
    private final float neighbours;
    private final boolean holdsQuery;

    Ceiling(Relevance relevance, Prospect prospect) {
        this.relevance = relevance;
        this.prospect = prospect;
        span = relevance.span(prospect.inTitle());
        naming = prospect.mayName() ? relevance.mostNaming(prospect.inTitle()) : 0;
        neighbours = relevance.mostNeighbours(prospect.inTitle());
        holdsQuery = relevance.areAllTyped(prospect.inTitle());
    }

    static boolean canEnter(float ceiling, BestProducts best) {
        return NumericUtils.floatToSortableInt((ceiling + 1e-5f) * ROUNDING) >= best.threshold();
    }

    /** For titles of at least this length, in variants of at most this popularity. */
    float of(int length, float popularity) {
        return relevance.most(
                prospect.share(),
                neighbours + Relevance.coverage(span, length, false) + naming,
                popularity,
                prospect.maySuit() ? 1 : 0,
                holdsQuery && length <= relevance.queryLength());
    }

    /** For one such variant, whose words have been read and whose title's shape has not. */
    float of(Evidence evidence, int i, int length, float popularity) {
        return relevance.most(
                relevance.share(evidence, i),
                relevance.neighbours(evidence, i)
                        + Relevance.coverage(relevance.covered(evidence, i), length, false)
                        + naming,
                popularity,
                prospect.maySuit() ? relevance.fit(evidence.docs[i]) : 0,
                holdsQuery && length <= relevance.queryLength());
    }
}
