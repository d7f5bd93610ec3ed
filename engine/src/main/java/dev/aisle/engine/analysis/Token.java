package dev.aisle.engine.analysis;

import java.util.ArrayList;
import java.util.List;

/**
 * One word of a text.
 *
 * @param text what is matched: {@code inch} for {@code "}, {@code 0.5} for {@code 1/2}
 * @param spelled the folded characters as they were written
 * @param position counts words; a unit shares its number's position
 * @param start the offset in the text
 * @param before the strongest break between the previous token and this one
 */
public record Token(String text, String spelled, Kind kind, int position, int start, int end, Break before) {
    /** What a token is made of. */
    public enum Kind {
        WORD,
        NUMBER,
        UNIT,
        /** One or two characters of a script that is written without spaces. */
        GRAM
    }

    /** What separates two tokens. */
    public enum Break {
        /** Nothing, or only punctuation: {@code 32GB}, {@code T-Shirt}. */
        GLUED,
        SPACE,
        /** A comma, a bracket, or a dash between spaces. */
        CLAUSE
    }

    /** Splits tokens where the text had a space: {@code DCD-771 drill} gives {@code dcd, 771} and {@code drill}. */
    public static List<List<Token>> chunks(List<Token> tokens) {
        List<List<Token>> chunks = new ArrayList<>();
        for (int first = 0, end = 1; end <= tokens.size(); end++) {
            if (end == tokens.size() || !tokens.get(end).isGlued()) {
                chunks.add(tokens.subList(first, end));
                first = end;
            }
        }
        return chunks;
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    public boolean isGlued() {
        return before == Break.GLUED;
    }
}
