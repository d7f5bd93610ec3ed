package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import java.util.ArrayList;
import java.util.List;

/** How much each word of a query counts: its damped IDF, times the importance of its role. The weights add up to 1. */
final class TermWeights {
    /** The head noun gets a little less, because ranking has a factor of its own for it. */
    private static final float HEAD_NOUN = 0.9f;

    private static final float IDF_POWER = 0.75f;
    private static final float UNIT = 0.5f;

    private static final float STOP_WORD = 0.3f;

    private static final float ASIDE = 0.8f;

    /** The share of all hints together, beside typed words. */
    private static final float HINTS = 0.3f;

    private TermWeights() {}

    static List<Float> of(AnalyzedText text, List<QueryWord> words, int variants) {
        long structure = TitleStructure.of(text.tokens(), text.language());
        float[] weights = new float[words.size()];
        float typed = 0;
        float hinted = 0;
        for (int word = 0; word < weights.length; word++) {
            QueryWord query = words.get(word);
            double idf = Math.log(2 + variants / (1.0 + query.frequency()));
            weights[word] = (float) Math.pow(idf, IDF_POWER);
            if (query.role() == QueryWord.Role.HINT) {
                hinted += weights[word];
            } else {
                weights[word] *= importance(query, structure);
                typed += weights[word];
            }
        }
        float hintShare = typed == 0 ? 1 : hinted == 0 ? 0 : HINTS;
        List<Float> shares = new ArrayList<>(weights.length);
        for (int word = 0; word < weights.length; word++) {
            shares.add(weights[word] * (word < text.tokens().size() ? (1 - hintShare) / typed : hintShare / hinted));
        }
        return shares;
    }

    private static float importance(QueryWord word, long structure) {
        Token token = word.token();
        int position = TitleStructure.bit(token.position());
        if (word.role() == QueryWord.Role.IGNORED) {
            return 0;
        }
        if (token.kind() == Token.Kind.UNIT) {
            return UNIT;
        }

        if (word.role() == QueryWord.Role.OPTIONAL) {
            return STOP_WORD;
        }
        if (position == TitleStructure.headBit(structure)) {
            return HEAD_NOUN;
        }
        return token.isWord() && (position & TitleStructure.nameBits(structure)) == 0 ? ASIDE : 1;
    }
}
