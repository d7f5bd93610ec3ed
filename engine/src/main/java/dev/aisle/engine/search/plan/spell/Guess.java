package dev.aisle.engine.search.plan.spell;

/**
 * What some typed words may have meant.
 *
 * @param first the first of the query's words that it replaces
 * @param end the word after the last
 * @param cost in {@link ErrorModel}
 * @param frequency about how many variants hold it
 */
record Guess(int first, int end, String text, float cost, int frequency) {
    /** A slip of cost 1 makes a word e to this power times less likely. */
    private static final float ODDS_OF_A_SLIP = 5f;

    private static final float FREQUENCY_WEIGHT = 0.5f;

    /** The log of its odds before the other words are looked at. */
    double prior(int frequency) {
        return FREQUENCY_WEIGHT * Math.log(frequency) - ODDS_OF_A_SLIP * cost;
    }
}
