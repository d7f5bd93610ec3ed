package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.util.List;

/** A query's text, cut into words. {@code unfinished} says that the last one may go on. */
public record AnalyzedText(String text, Language language, List<Token> tokens, List<Chunk> chunks, boolean unfinished) {
    /** An expansion names its words in the bits of an int. Later words are left out. */
    static final int MOST_WORDS = 32;

    static AnalyzedText of(String query, boolean unfinished, Language language) {
        String text = PlainText.ofName(query);
        List<Token> all = Tokenizer.ofQuery(text, language);
        List<Token> tokens = all.subList(0, Math.min(all.size(), MOST_WORDS));
        return new AnalyzedText(text, language, tokens, Chunk.of(text, tokens), unfinished && all.size() <= MOST_WORDS);
    }

    /** The chunks that hold any of some words, as they were typed. */
    public List<String> chunksWith(int words) {
        return chunks.stream()
                .filter(chunk -> (chunk.words() & words) != 0)
                .map(Chunk::text)
                .toList();
    }

    public boolean isBegun(int word) {
        return unfinished && word == tokens.size() - 1;
    }
}
