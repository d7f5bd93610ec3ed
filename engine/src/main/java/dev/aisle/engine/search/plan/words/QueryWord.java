package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Token;

/**
 * One word of a query.
 *
 * @param frequency about how many variants hold it
 */
public record QueryWord(Token token, Role role, int frequency) {
    /** What a word does to a search. */
    public enum Role {
        /** A full match holds it. */
        REQUIRED,
        /** A stop word, or a unit that titles often leave out. */
        OPTIONAL,
        /** The shop's dictionaries drop it. */
        IGNORED,
        /** It was not typed, and only lifts the variants that hold it. */
        HINT
    }

    public boolean required() {
        return role == Role.REQUIRED;
    }

    /** Whether a variant may be shown for this word alone. A number, a unit or a letter is no such reason. */
    public boolean isTelling() {
        return required()
                && (token.kind() == Token.Kind.GRAM
                        || (token.isWord() && token.text().length() > 1));
    }
}
