package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.search.execute.match.QueryWord;
import dev.aisle.engine.search.execute.match.WordMatcher;

/** How much each word of a query counts. The weights add up to 1. */
final class WordWeights {
    /** The head noun earns a lift of its own, in {@link Feature#NAMING}. */
    private static final float HEAD_NOUN = 0.9f;

    private static final float RARITY_POWER = 0.75f;
    private static final float UNIT = 0.5f;

    private static final float CONNECTIVE = 0.3f;

    private static final float ASIDE = 0.8f;

    /** The share of all hints together, beside typed words. */
    private static final float HINTS = 0.3f;

    private WordWeights() {}

    static float[] of(FilteredReader reader, WordMatcher match) {
        long shape = TitleStructure.of(match.tokens(), match.language());
        float[] weights = new float[match.words().size()];
        float typed = 0;
        float hinted = 0;
        for (int word = 0; word < weights.length; word++) {
            QueryWord query = match.words().get(word);
            double rarity = Math.log(2 + reader.size() / (1.0 + query.frequency()));
            weights[word] = (float) Math.pow(rarity, RARITY_POWER);
            if (query.role() == QueryWord.Role.HINT) {
                hinted += weights[word];
            } else {
                weights[word] *= importance(query, shape);
                typed += weights[word];
            }
        }
        float hintShare = typed == 0 ? 1 : hinted == 0 ? 0 : HINTS;
        for (int word = 0; word < weights.length; word++) {
            weights[word] *= word < match.tokens().size() ? (1 - hintShare) / typed : hintShare / hinted;
        }
        return weights;
    }

    private static float importance(QueryWord word, long shape) {
        Token token = word.token();
        int position = TitleStructure.bit(token.position());
        if (word.role() == QueryWord.Role.IGNORED) {
            return 0;
        }
        if (token.kind() == Token.Kind.UNIT) {
            return UNIT;
        }

        if (word.role() == QueryWord.Role.OPTIONAL) {
            return CONNECTIVE;
        }
        if (position == TitleStructure.headBit(shape)) {
            return HEAD_NOUN;
        }
        return token.isWord() && (position & TitleStructure.nameBits(shape)) == 0 ? ASIDE : 1;
    }
}
