package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;

/**
 * How the query matches one variant: a cursor over a block of {@link TermMatches}, from which features are read. It
 * comes to a variant twice: first with only the title's length, for a bound, and then with its structure, for the
 * score. The methods from {@link #structure} on are for the second visit alone. For one thread.
 */
final class Candidate {
    /** The credit of a title word after {@code with}, or in an aside. */
    private static final float IN_EXTRAS = 0.9f;
    /** The credit of a title word after {@code for}. */
    private static final float IN_PURPOSE = 0.8f;
    /** The credit of a number and of its unit when the title has them apart. */
    private static final float APART = 0.5f;
    /** The least credit of a word that stands in the title as typed, allowing for plurals. */
    private static final float AS_TYPED = 0.95f;

    private final ScoringQuery query;
    private final TermMatches block;
    private int index;
    private int titleLength;
    private long structure;

    Candidate(ScoringQuery query, TermMatches block) {
        this.query = query;
        this.block = block;
    }

    Candidate withLength(int indexInBlock, int minTitleLength) {
        index = indexInBlock;
        titleLength = minTitleLength;
        return this;
    }

    Candidate withStructure(int indexInBlock, long titleStructure) {
        structure = titleStructure;
        return withLength(indexInBlock, TitleStructure.length(titleStructure));
    }

    int doc() {
        return block.docs[index];
    }

    /** On the first visit it may be too low. */
    int titleLength() {
        return titleLength;
    }

    /** A {@linkplain TitleStructure#bit bit} for each position at which the title holds a word. */
    int positions(int word) {
        return block.positions[word][index];
    }

    /** Whether the title holds the query's head noun at one of some positions. */
    boolean hasHeadAt(int positions) {
        return query.head >= 0 && (positions(query.head) & positions) != 0;
    }

    /** A word's highest impact outside the title. */
    float otherImpact(int word) {
        return block.otherImpacts[word][index];
    }

    /** {@link Feature#WORDS} without the discounts for where in the title a word stands, so at least that feature. */
    float wordShare() {
        float sum = 0;
        for (int word = 0; word < query.size(); word++) {
            sum += query.wordScore(word, query.titleWeight * block.titleCredits[word][index], otherImpact(word));
        }
        return sum;
    }

    /** How many of the title's positions the query covers. A word covers no more for being repeated. */
    int covered() {
        int span = 0;
        for (int word = 0; word < query.size(); word++) {
            span += block.spans[word][index];
        }
        return Math.min(Integer.bitCount(block.allPositions[index]), span);
    }

    /** Whether the title is no longer than the query, and has each typed word where the query has it. */
    boolean mayBeExactTitle() {
        if (titleLength > query.length) {
            return false;
        }
        for (int word = 0; word < query.positions.length; word++) {
            if ((positions(word) & query.positions[word]) == 0 || block.titleCredits[word][index] < AS_TYPED) {
                return false;
            }
        }
        return query.positions.length > 0;
    }

    /** The title's {@link TitleStructure}. */
    long structure() {
        return structure;
    }

    /** A word's impact in the title, discounted by where it stands. */
    float titleImpact(int word) {
        float impact = query.titleWeight * block.titleCredits[word][index] * placeCredit(word);
        int partner = query.partner[word];
        return partner >= 0 && (positions(word) & positions(partner)) == 0 ? impact * APART : impact;
    }

    /** Whether the title has a word only after {@code for}, as {@code pixo} in {@code Glass for Pixo 8}. */
    boolean isOnlyInPurpose(int word) {
        return placeCredit(word) == IN_PURPOSE;
    }

    boolean isExactTitle() {
        return titleLength == query.length && mayBeExactTitle();
    }

    /** Whether this is an accessory that the query did not ask for. */
    boolean isAccessory() {
        return TitleStructure.isAccessory(structure) && !query.asksForAccessory && !matchesHead();
    }

    /** Whether the query's head noun only qualifies the title's, as {@code laptop} does in {@code Laptop Bag}. */
    boolean qualifiesHead() {
        return hasHeadAt(TitleStructure.headBit(structure) >>> 1 & ~TitleStructure.phraseEndBits(structure))
                && !matchesHead();
    }

    /** Whether the title has the query's head noun, but neither as its own nor at the end of a phrase. */
    boolean onlyMentionsHead() {
        return hasHeadAt(-1)
                && !hasHeadAt(TitleStructure.namingBits(structure) & TitleStructure.nameBits(structure))
                && !matchesHead();
    }

    private boolean matchesHead() {
        return (block.allPositions[index] & TitleStructure.headBit(structure)) != 0;
    }

    /** A word that says what a product is for or comes with counts less, unless the query uses it in that way too. */
    private float placeCredit(int word) {
        int positions = positions(word);
        if (positions == 0 || query.isAside[word] || (positions & TitleStructure.nameBits(structure)) != 0) {
            return 1;
        }
        return (positions & ~TitleStructure.purposeBits(structure)) != 0 ? IN_EXTRAS : IN_PURPOSE;
    }
}
