package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.Accessories;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.reply.Explanation;
import dev.aisle.engine.search.execute.match.Chunk;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.match.Zone;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.search.profile.ShopperProfile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The relevance of one variant: the weighted share of the query's words that it holds, lifted by how well its title is
 * built around them and by its popularity. Term frequency plays no part, so repeating a word gains nothing. For one thread.
 */
final class Relevance {
    /** A word counts in its best field, and this much in the next. */
    private static final float SECOND_FIELD = 0.2f;
    /** A title word's credit after {@code with}, or in an aside. */
    private static final float IN_EXTRAS = 0.9f;
    /** A title word's credit after {@code for}. */
    private static final float IN_PURPOSE = 0.8f;
    /** The credit of a number and of its unit when the title has them apart. */
    private static final float UNBOUND = 0.5f;

    private static final float NEIGHBOURS = 0.2f;
    /** The part of that lift for two words that are swapped, or one apart. */
    private static final float NEAR = 0.3f;

    private static final float COVERAGE = 0.25f;
    /** A long title matches more queries by chance. */
    private static final float BREVITY = 0.15f;

    private static final float SAME_HEAD = 0.05f;
    private static final float PHRASE_END = 0.04f;
    static final float POPULARITY = 0.15f;
    private static final float ACCESSORY = 0.85f;
    /** A query of one word only qualifies the head noun, as {@code Laptop} does in {@code Laptop Bag}. */
    private static final float QUALIFIER = 0.92f;

    private static final float QUALIFIER_COVERAGE = 0.3f;
    private static final float MEANING = 0.3f;

    /** The credit of a word that is in the title as typed, allowing for plurals. */
    private static final float NAMED = 0.95f;

    /** A word that counts for less than this share of a title word is held weakly: as a synonym, say, or in the description. */
    private static final float FIRM = 0.65f;

    /** The share of a fit that is left for each part of its score that a hit lost by a weak word, or as an accessory. */
    private static final float REGAINED = 0.14f;

    /** An accessory sells more often than what it goes with, so popularity and choices count only this much for it. */
    private static final float ACCESSORY_CROWD = 0.2f;

    private final float[] weights;
    private final float titleWeight;
    private final int[] unitOf;
    private final boolean[] isAside;
    private final int[] sequence;
    private final boolean[] repeats;
    private final int head;
    private final boolean asksForAccessory;
    private final Popularity popular;
    private final Choices choices;
    private final ShopperProfile taste;

    /** For each word, the greatest span of its sources in titles. */
    private final int[] spans;

    /** What a word counts for in the title, or if that is not searched, in the best field. */
    private final float fullValue;

    private final boolean[] isRequired;

    /** For each typed word, the bit of its position in the query. */
    private final int[] places;

    private final int length;

    /** Worked out only for a shopper with a taste. */
    private final boolean namesAKind;

    private final @Nullable SemanticSimilarity closeness;

    // The factors of the variant that was scored last.
    private float words;
    private float neighbours;
    private float coverage;
    private float naming;
    private float popularity;
    private float accessory;
    private float meaning;
    private float chosen;
    private float personal;

    Relevance(ScoringContext context, WordMatcher match, SearchedFields fields, @Nullable SemanticSimilarity closeness)
            throws IOException {
        this.closeness = closeness;
        weights = WordWeights.of(context.reader(), match);
        titleWeight = fields.heaviest(Zone.TITLE);

        List<Token> tokens = match.tokens();
        long shape = TitleStructure.of(tokens, match.language());
        unitOf = new int[weights.length];
        isAside = new boolean[weights.length];
        Arrays.fill(unitOf, -1);
        int headWord = -1;
        for (int word = 0; word < tokens.size(); word++) {
            int position = TitleStructure.bit(tokens.get(word).position());
            isAside[word] = (position & TitleStructure.nameBits(shape)) == 0;
            headWord = position == TitleStructure.headBit(shape)
                            && tokens.get(word).isWord()
                    ? word
                    : headWord;
            if (word > 0
                    && tokens.get(word).kind() == Token.Kind.UNIT
                    && tokens.get(word - 1).kind() == Token.Kind.NUMBER) {
                unitOf[word - 1] = word;
                unitOf[word] = word - 1;
            }
        }
        head = headWord;
        sequence = IntStream.range(0, tokens.size())
                .filter(word ->
                        match.words().get(word).required() && tokens.get(word).kind() != Token.Kind.UNIT)
                .toArray();
        repeats = new boolean[sequence.length];
        for (int i = 1; i < sequence.length; i++) {
            repeats[i] = tokens.get(sequence[i])
                    .text()
                    .equals(tokens.get(sequence[i - 1]).text());
        }
        asksForAccessory = tokens.isEmpty()
                || tokens.stream().anyMatch(token -> Accessories.isNoun(token.text(), match.language()));
        popular = context.popularity();
        choices = new Choices(context, match);
        fullValue = titleWeight > 0 ? titleWeight : Reach.elsewhere(match, fields, -1);
        isRequired = new boolean[weights.length];
        for (int word = 0; word < tokens.size(); word++) {
            isRequired[word] = match.words().get(word).required();
        }
        places = tokens.stream()
                .mapToInt(token -> TitleStructure.bit(token.position()))
                .toArray();
        length = TitleStructure.length(shape);
        taste = context.profile();
        namesAKind = taste.isKnown() && head >= 0 && QueryNoun.namesAKind(context, match, fields, head);
        spans = new int[weights.length];
        for (ExpansionPostings expansion : match.expansions()) {
            for (int word = 0; word < spans.length; word++) {
                if (expansion.zone() == Zone.TITLE && expansion.standsFor(word)) {
                    spans[word] = Math.max(spans[word], expansion.span());
                }
            }
        }
    }

    /** The query's noun, or -1. */
    int head() {
        return head;
    }

    Popularity popularity() {
        return popular;
    }

    int queryLength() {
        return length;
    }

    /** Whether a set of words, a bit for each, holds all that were typed. */
    boolean areAllTyped(int words) {
        return (~words & Chunk.bits(0, places.length)) == 0;
    }

    float fit(int doc) {
        return taste.of(doc);
    }

    /** The most {@link #share} of a prospect's words, if each counts for at most so much outside the title. */
    float mostShare(Prospect prospect, float[] elsewhere) {
        float share = 0;
        for (int word = 0; word < weights.length; word++) {
            if ((prospect.held() >>> word & 1) != 0) {
                share += weights[word] * value(titleWeight * (prospect.inTitle() >>> word & 1), elsewhere[word]);
            }
        }
        return share;
    }

    /** The most that a variant can score with these factors. {@code byTitle} is the sum of the title's lifts. */
    float most(float share, float byTitle, float popularity, float fit, boolean mayBeNamed) {
        return share
                        * (1 + byTitle)
                        * (1 + POPULARITY * popularity)
                        * (1 + choices.most())
                        * (1 + personal(fit, mayBeNamed))
                + (closeness == null ? 0 : MEANING);
    }

    /** For a title that holds no words but these. */
    float mostNaming(int words) {
        return head >= 0 && (words >>> head & 1) != 0 ? SAME_HEAD + PHRASE_END : 0;
    }

    /** For a title that holds no words but these. */
    float mostNeighbours(int words) {
        int pairs = 0;
        for (int next = 1; next < sequence.length; next++) {
            pairs += words >>> sequence[next - 1] & words >>> sequence[next] & 1;
        }
        return pairs == 0 ? 0 : NEIGHBOURS * pairs / (sequence.length - 1);
    }

    /** The most positions of a title that these words can cover. */
    int span(int words) {
        int span = 0;
        for (int word = 0; word < spans.length; word++) {
            span += (words >>> word & 1) * spans[word];
        }
        return span;
    }

    /** How many of a title's positions the query covers. A word covers no more for being repeated. */
    int covered(Evidence evidence, int i) {
        int matched = 0;
        int span = 0;
        for (int word = 0; word < spans.length; word++) {
            matched |= evidence.positions[word][i];
            span += evidence.spans[word][i];
        }
        return Math.min(Integer.bitCount(matched), span);
    }

    /** The share of the words, before the title's shape is read. */
    float share(Evidence evidence, int i) {
        float share = 0;
        for (int word = 0; word < weights.length; word++) {
            share += weights[word] * value(titleWeight * evidence.inTitle[word][i], evidence.elsewhere[word][i]);
        }
        return share;
    }

    /** {@code shape} is that of the variant's title. */
    float score(Evidence evidence, int i, long shape) throws IOException {
        int doc = evidence.docs[i];
        int matched = 0;
        float leastLoss = Float.POSITIVE_INFINITY;
        words = 0;
        for (int word = 0; word < weights.length; word++) {
            int positions = evidence.positions[word][i];
            float standing = positions == 0 ? 0 : standing(word, positions, shape);
            float inTitle = titleWeight * evidence.inTitle[word][i] * standing;
            if (unitOf[word] >= 0 && (positions & evidence.positions[unitOf[word]][i]) == 0) {
                inTitle *= UNBOUND;
            }
            words += weights[word] * value(inTitle, evidence.elsewhere[word][i]);
            matched |= positions;
            float best = Math.max(inTitle, evidence.elsewhere[word][i]);
            if (isRequired[word] && best < fullValue && (best < FIRM * fullValue || standing == IN_PURPOSE)) {
                leastLoss = Math.min(leastLoss, weights[word] * (fullValue - best));
            }
        }
        int ofHead = head < 0 ? 0 : evidence.positions[head][i];
        boolean namesHead = (matched & TitleStructure.headBit(shape)) != 0;
        boolean qualifiesHead = !namesHead
                && ((ofHead & ~TitleStructure.phraseEndBits(shape)) << 1 & TitleStructure.headBit(shape)) != 0;
        neighbours = neighbours(evidence, i);
        coverage = coverage(covered(evidence, i), TitleStructure.length(shape), qualifiesHead);
        naming = ((ofHead & TitleStructure.headBit(shape)) != 0 ? SAME_HEAD : 0)
                + ((ofHead & TitleStructure.phraseEndBits(shape)) != 0 ? PHRASE_END : 0);

        boolean isAccessory = TitleStructure.isAccessory(shape) && !asksForAccessory && !namesHead;
        accessory = isAccessory ? ACCESSORY : qualifiesHead && sequence.length == 1 ? QUALIFIER : 1;
        float crowd = isAccessory ? ACCESSORY_CROWD : 1;
        popularity = crowd * POPULARITY * popular.of(doc);
        chosen = crowd * choices.of(doc);
        personal = 0;
        if (taste.isKnown() && words > 0) {
            float loss = Math.min(
                    leastLoss / words,
                    isAccessory || (qualifiesHead && namesAKind) ? 1 - ACCESSORY : Float.POSITIVE_INFINITY);
            boolean named = TitleStructure.length(shape) == length && beginsWithQuery(evidence, i);
            personal = personal(taste.of(doc) * Math.min(1, REGAINED * loss), named);
        }
        meaning = closeness == null ? 0 : MEANING * Math.clamp(closeness.of(doc, words), 0, 1);
        return words
                        * (1 + neighbours + coverage + naming)
                        * accessory
                        * (1 + popularity)
                        * (1 + chosen)
                        * (1 + personal)
                + meaning;
    }

    /** The factors of the variant that was scored last. */
    Explanation.Factors factors() {
        return new Explanation.Factors(
                words, neighbours, coverage, naming, accessory, popularity, chosen, personal, meaning);
    }

    float weight(int word) {
        return weights[word];
    }

    /**
     * A taste decides among hits that hold the words equally well. A hit that holds them less well has its fit cut
     * beforehand, to where it breaks ties and little more. A title that is the query gets all that a rival could.
     */
    private float personal(float fit, boolean named) {
        return taste.lift() * (named ? 1 + fit : fit);
    }

    /** Whether the title has each typed word where the query has it. */
    private boolean beginsWithQuery(Evidence evidence, int i) {
        for (int word = 0; word < places.length; word++) {
            if ((evidence.positions[word][i] & places[word]) == 0 || evidence.inTitle[word][i] < NAMED) {
                return false;
            }
        }
        return places.length > 0;
    }

    /** {@code Coffee Maker Filters} is mostly the words {@code coffee maker}, and is no nearer to being one for that. */
    static float coverage(int covered, int length, boolean qualifiesHead) {
        if (covered == 0) {
            return 0;
        }
        float share = (float) covered / Math.max(1, length);
        return COVERAGE * Math.min(share, qualifiesHead ? QUALIFIER_COVERAGE : 1)
                + BREVITY * (1 - (float) length / TitleStructure.POSITIONS);
    }

    /** What a product is for, or comes with, is not what it is; unless the query says the same. */
    private float standing(int word, int positions, long shape) {
        if (isAside[word] || (positions & TitleStructure.nameBits(shape)) != 0) {
            return 1;
        }
        return (positions & ~TitleStructure.purposeBits(shape)) != 0 ? IN_EXTRAS : IN_PURPOSE;
    }

    /** The lift for neighbouring words that are neighbours in the title too. Joined words have one position. */
    float neighbours(Evidence evidence, int i) {
        float pairs = 0;
        for (int next = 1; next < sequence.length; next++) {
            int first = evidence.positions[sequence[next - 1]][i] & ~1;
            int second = evidence.positions[sequence[next]][i];
            if (((first << 1 | (repeats[next] ? 0 : first)) & second) != 0) {
                pairs += 1;
            } else if (((first << 2 | first >>> 1) & second) != 0) {
                pairs += NEAR;
            }
        }
        return sequence.length > 1 ? NEIGHBOURS * (pairs / (sequence.length - 1)) : 0;
    }

    private float value(float inTitle, float elsewhere) {
        return inTitle > elsewhere ? inTitle + SECOND_FIELD * elsewhere : elsewhere + SECOND_FIELD * inTitle;
    }
}
