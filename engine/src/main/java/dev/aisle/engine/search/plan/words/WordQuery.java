package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Token;
import java.util.List;
import java.util.function.Predicate;

/**
 * A text as it is searched for. Sets of its words are written as the bits of an int.
 *
 * @param words the typed words, and after them the hints
 * @param weights for each word, its share of a score
 * @param ownCodes the ids, SKUs and barcodes that the whole text spells
 */
public record WordQuery(
        AnalyzedText text,
        SearchedFields fields,
        List<QueryWord> words,
        List<Float> weights,
        List<TermExpansion> expansions,
        List<TermExpansion> ownCodes) {

    /** The typed words alone. */
    public List<Token> tokens() {
        return text.tokens();
    }

    /** The condition for a full match. */
    public WordClause allRequired() {
        return new WordClause(this, bitsOf(QueryWord::required), true);
    }

    public WordClause anyOf(Predicate<QueryWord> wanted) {
        return new WordClause(this, bitsOf(wanted), false);
    }

    /** The condition that a variant holds one word. */
    public WordClause word(int word) {
        return new WordClause(this, 1 << word, true);
    }

    private int bitsOf(Predicate<QueryWord> wanted) {
        int bits = 0;
        for (int word = 0; word < words.size(); word++) {
            bits |= wanted.test(words.get(word)) ? 1 << word : 0;
        }
        return bits;
    }
}
