package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A part of a text between spaces, such as {@code t-shirt}.
 *
 * @param text in lower case, with its accents
 * @param letters its folded letters and digits
 */
record Piece(String text, String letters, List<Token> tokens) {
    private static final int LONGEST = 40;

    static List<Piece> allOf(String text, Language language) {
        List<Token> tokens = Tokenizer.ofQuery(text, language);
        List<Piece> pieces = new ArrayList<>();
        for (int first = 0, end = 1; first < tokens.size(); first = end++) {
            while (end < tokens.size() && tokens.get(end).isGlued()) {
                end++;
            }
            String written = text.substring(
                    tokens.get(first).start(), tokens.get(end - 1).end());
            pieces.add(new Piece(
                    written.toLowerCase(Locale.ROOT), Tokenizer.lettersAndDigits(written), tokens.subList(first, end)));
        }
        return pieces;
    }

    boolean beginsClause() {
        return tokens.getFirst().before() == Token.Break.CLAUSE;
    }

    /** Whether a query may end in it. */
    boolean standsAlone(Language language) {
        return text.length() <= LONGEST && !language.isStopWord(letters);
    }

    /** Whether it is worth adding to a query, which a number, a unit or an abbreviation is not. */
    boolean isTelling(Language language) {
        return standsAlone(language)
                && tokens.stream().allMatch(token -> token.isWord() || token.kind() == Token.Kind.GRAM)
                && (letters.length() > 2 || !tokens.getFirst().isWord());
    }
}
