package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Token;
import java.util.ArrayList;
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
        return new WordClause(this, bitsOf(QueryWord::required), 0, 0);
    }

    public WordClause anyOf(Predicate<QueryWord> wanted) {
        return new WordClause(this, 0, bitsOf(wanted), 1);
    }

    /** The condition that a variant holds one word. */
    public WordClause word(int word) {
        return new WordClause(this, 1 << word, 0, 0);
    }

    /** The same query, but no word counts in a description. */
    public WordQuery outsideDescriptions() {
        return outsideDescriptions(-1);
    }

    /** The same query, but some words do not count in a description, which mentions many things that the product is not. */
    public WordQuery outsideDescriptions(int which) {
        if (!fields.hasDescriptions()) {
            return this;
        }
        List<TermExpansion> kept = new ArrayList<>();
        for (TermExpansion expansion : expansions) {
            boolean isAffected = (expansion.words() & which) != 0 && expansion.zone() == Zone.TEXT;
            IndexTerms terms = isAffected ? expansion.terms().within(PhraseLookup.SHORT_FIELDS) : expansion.terms();
            if (terms != null) {
                kept.add(new TermExpansion(expansion.words(), expansion.type(), expansion.spellings(), terms));
            }
        }
        return new WordQuery(text, fields, words, weights, kept, ownCodes);
    }

    private int bitsOf(Predicate<QueryWord> wanted) {
        int bits = 0;
        for (int word = 0; word < words.size(); word++) {
            bits |= wanted.test(words.get(word)) ? 1 << word : 0;
        }
        return bits;
    }
}
