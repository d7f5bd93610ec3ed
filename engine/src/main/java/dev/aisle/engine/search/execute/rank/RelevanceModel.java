package dev.aisle.engine.search.execute.rank;

import java.util.stream.Stream;

/**
 * Turns a vector of {@link Feature features} into a score, by the role of each:
 *
 * <pre>Σ base × (1 + Σ title boost) × Π multiplier × Π (1 + boost) + Σ bonus</pre>
 *
 * No feature is negative, so the formula is monotone: if {@code x ≤ m} in every feature, {@code score(x) ≤ score(m)}.
 */
final class RelevanceModel {
    /** How a feature enters the formula. */
    enum Role {
        BASE,
        TITLE_BOOST,
        MULTIPLIER,
        BOOST,
        BONUS
    }

    private static final int[] BASES = featuresIn(Role.BASE);
    private static final int[] TITLE_BOOSTS = featuresIn(Role.TITLE_BOOST);
    private static final int[] MULTIPLIERS = featuresIn(Role.MULTIPLIER);
    private static final int[] BOOSTS = featuresIn(Role.BOOST);
    private static final int[] BONUSES = featuresIn(Role.BONUS);

    private RelevanceModel() {}

    static float score(float[] features) {
        float score = add(0, BASES, features) * add(1, TITLE_BOOSTS, features);
        for (int feature : MULTIPLIERS) {
            score *= features[feature];
        }
        for (int feature : BOOSTS) {
            score *= 1 + features[feature];
        }
        return add(score, BONUSES, features);
    }

    /** No variant whose features are at most these scores higher. The slack covers a maximum that was rounded down. */
    static float maxScore(float[] maxima) {
        return (score(maxima) + 1e-5f) * 1.0001f;
    }

    private static float add(float start, int[] chosen, float[] features) {
        float sum = start;
        for (int feature : chosen) {
            sum += features[feature];
        }
        return sum;
    }

    private static int[] featuresIn(Role role) {
        return Stream.of(Feature.values())
                .filter(feature -> feature.role == role)
                .mapToInt(Feature::ordinal)
                .toArray();
    }
}
