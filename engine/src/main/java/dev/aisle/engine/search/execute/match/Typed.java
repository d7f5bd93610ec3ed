package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.util.List;

/** A query's text, cut into words. {@code unfinished} says that the last one may go on. */
record Typed(String text, Language language, List<Token> tokens, List<Chunk> chunks, boolean unfinished) {
    /** A source names its words in the bits of an int. Later words are left out. */
    static final int MOST_WORDS = 32;

    static Typed of(String query, boolean unfinished, Language language) {
        String text = PlainText.ofName(query);
        List<Token> all = Tokenizer.ofQuery(text, language);
        List<Token> tokens = all.subList(0, Math.min(all.size(), MOST_WORDS));
        return new Typed(text, language, tokens, Chunk.of(text, tokens), unfinished && all.size() <= MOST_WORDS);
    }

    boolean isBegun(int word) {
        return unfinished && word == tokens.size() - 1;
    }
}
