package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A word as it was written between spaces, such as {@code t-shirt}, which may be several tokens.
 *
 * @param text in lower case, with its accents
 * @param letters its folded letters and digits
 */
record SurfaceWord(String text, String letters, List<Token> tokens) {
    private static final int LONGEST = 40;

    static List<SurfaceWord> allOf(String text, Language language) {
        List<SurfaceWord> words = new ArrayList<>();
        for (List<Token> chunk : Token.chunks(Tokenizer.ofQuery(text, language))) {
            String written =
                    text.substring(chunk.getFirst().start(), chunk.getLast().end());
            words.add(new SurfaceWord(written.toLowerCase(Locale.ROOT), Tokenizer.lettersAndDigits(written), chunk));
        }
        return words;
    }

    boolean beginsClause() {
        return tokens.getFirst().before() == Token.Break.CLAUSE;
    }

    /** Whether a suggested query may end in it. */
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
