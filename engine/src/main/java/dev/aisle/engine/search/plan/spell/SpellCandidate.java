package dev.aisle.engine.search.plan.spell;

/**
 * A candidate correction for one or two typed words.
 *
 * @param first the first of the query's words that it replaces
 * @param end the word after the last
 * @param cost in {@link ErrorModel}
 * @param frequency about how many variants hold it
 */
record SpellCandidate(int first, int end, String text, float cost, int frequency) {
    /** What a typo of cost 1 takes from the log odds. */
    private static final float TYPO_PENALTY = 5f;

    private static final float FREQUENCY_WEIGHT = 0.5f;

    /** Its log odds by frequency and error model alone, without the query's other words. */
    double prior(int frequency) {
        return FREQUENCY_WEIGHT * Math.log(frequency) - TYPO_PENALTY * cost;
    }
}
