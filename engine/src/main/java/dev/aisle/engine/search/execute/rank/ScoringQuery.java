package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.QueryChoices;
import dev.aisle.engine.search.plan.words.Chunk;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A query as the features see it, worked out once. A word is known by its index among the matcher's words, and a set of
 * words is a bit mask. The <i>impact</i> of a match is the credit of its match type times the weight of its field. The
 * arrays are shared: change none. For one thread.
 */
final class ScoringQuery {
    /** A word counts in full where its impact is higher, in the title or outside it, and this much in the other. */
    private static final float SECOND_FIELD = 0.2f;

    final WordMatcher matcher;
    final SearchedFields fields;
    final @Nullable SemanticSimilarity similarity;
    final ChosenProducts chosen;
    final float titleWeight;
    /** The impact of an exact match in the title, or if titles are not searched, in the best other field. */
    final float fullImpact;
    /** The number of positions that the query would take as a title. */
    final int length;
    /** The query's head noun, or -1. */
    final int head;
    /** Whether the head noun is known to name a kind of product. */
    final boolean namesAThing;
    /** The variants in the categories that the head noun names, or null if it names none. */
    final @Nullable FixedBitSet kind;
    /** Whether accessories go without a penalty: the query names one, or has no typed words. */
    final boolean asksForAccessory;
    /** The required words in their order, without units. */
    final int[] phrase;
    /** For each entry of {@link #phrase}, whether it repeats the one before. */
    final boolean[] repeats;
    /** For each typed word, the bit of its position in the query. */
    final int[] positions;

    final float[] weights;
    final boolean[] isRequired;
    /** For each word, whether the query has it after its name part, as {@code strap} in {@code case with strap}. */
    final boolean[] isAside;
    /** For a number its unit, and for a unit its number. Otherwise -1. */
    final int[] partner;
    /** For each word, the highest impact that it can have outside the title. */
    final float[] maxOtherImpacts;
    /** For each word, the most title positions that one of its expansions takes. */
    private final int[] maxSpans;

    private final @Nullable FixedBitSet[] inTitle;

    ScoringQuery(
            ScoringContext context, WordMatcher matcher, @Nullable SemanticSimilarity similarity, QueryChoices choices)
            throws IOException {
        this.matcher = matcher;
        fields = matcher.query().fields();
        this.similarity = similarity;
        chosen = new ChosenProducts(choices, context.catalog().grouping());
        weights = matcher.weights();
        titleWeight = fields.heaviest(Zone.TITLE);
        inTitle = new FixedBitSet[size()];

        List<Token> tokens = matcher.tokens();
        long structure = TitleStructure.of(tokens, matcher.language());
        length = TitleStructure.length(structure);
        positions = new int[tokens.size()];
        isRequired = new boolean[size()];
        isAside = new boolean[size()];
        partner = new int[size()];
        Arrays.fill(partner, -1);
        int noun = -1;
        for (int word = 0; word < tokens.size(); word++) {
            Token token = tokens.get(word);
            positions[word] = TitleStructure.bit(token.position());
            isRequired[word] = matcher.words().get(word).required();
            isAside[word] = (positions[word] & TitleStructure.nameBits(structure)) == 0;
            noun = positions[word] == TitleStructure.headBit(structure) && token.isWord() ? word : noun;
            if (word > 0
                    && token.kind() == Token.Kind.UNIT
                    && tokens.get(word - 1).kind() == Token.Kind.NUMBER) {
                partner[word - 1] = word;
                partner[word] = word - 1;
            }
        }
        ShoppingVocabulary vocabulary = ShoppingVocabulary.of(matcher.language());
        // The parse takes no word of two letters for a noun, but "tv" is one.
        int next = noun + 1;
        boolean isShortNoun = next < tokens.size()
                && !isAside[next]
                && tokens.get(next).isWord()
                && tokens.get(next).text().length() == 2
                && vocabulary.namesAThing(tokens.get(next).text());
        head = isShortNoun ? next : noun;
        namesAThing = head >= 0 && vocabulary.namesAThing(tokens.get(head).text());
        kind = head < 0 ? null : QueryNoun.kindOf(context, matcher.query(), head);
        phrase = IntStream.range(0, tokens.size())
                .filter(word -> isRequired[word] && tokens.get(word).kind() != Token.Kind.UNIT)
                .toArray();
        repeats = new boolean[phrase.length];
        for (int i = 1; i < phrase.length; i++) {
            repeats[i] = tokens.get(phrase[i])
                    .text()
                    .equals(tokens.get(phrase[i - 1]).text());
        }
        asksForAccessory = tokens.isEmpty()
                || tokens.stream().anyMatch(token -> matcher.language().isAccessoryNoun(token.text()));

        maxSpans = new int[size()];
        maxOtherImpacts = new float[size()];
        float highest = 0;
        for (ExpansionPostings expansion : matcher.expansions()) {
            for (int word = 0; word < size(); word++) {
                if (expansion.standsFor(word) && expansion.zone() == Zone.TITLE) {
                    maxSpans[word] = Math.max(maxSpans[word], expansion.span());
                } else if (expansion.standsFor(word)) {
                    maxOtherImpacts[word] = Math.max(maxOtherImpacts[word], maxImpact(expansion));
                    highest = Math.max(highest, maxOtherImpacts[word]);
                }
            }
        }
        fullImpact = titleWeight > 0 ? titleWeight : highest;
    }

    /** The number of words, typed or hinted. */
    int size() {
        return weights.length;
    }

    /** What one word adds to {@link Feature#WORDS}, from its impacts in the title and outside it. */
    float wordScore(int word, float title, float other) {
        return weights[word] * (title > other ? title + SECOND_FIELD * other : other + SECOND_FIELD * title);
    }

    /** The impact of an expansion in the fields that a posting's payload names. */
    float impact(ExpansionPostings expansion, int payload) {
        return expansion.type().credit() * fields.weight(expansion.zone(), payload);
    }

    float maxImpact(ExpansionPostings expansion) {
        return expansion.type().credit() * fields.heaviest(expansion.zone());
    }

    boolean includesAllTyped(int words) {
        return (~words & Chunk.bits(0, positions.length)) == 0;
    }

    /** The most positions of a title that these words can cover. */
    int maxCovered(int words) {
        int covered = 0;
        for (int word = 0; word < maxSpans.length; word++) {
            covered += (words >>> word & 1) * maxSpans[word];
        }
        return covered;
    }

    /** The variants whose title holds a word. Shared: do not change it. */
    FixedBitSet inTitle(int word) throws IOException {
        FixedBitSet variants = inTitle[word];
        if (variants == null) {
            variants = matcher.union(word, expansion -> expansion.zone() == Zone.TITLE);
            inTitle[word] = variants;
        }
        return variants;
    }
}
