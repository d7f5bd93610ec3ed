package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.analysis.PlainText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A word, a number or one sign of a query. Unlike a token it keeps the signs, which prices and sizes are written with.
 *
 * @param text folded, and without apostrophes
 * @param isGlued whether it follows the one before without a space
 */
record Lexeme(String text, int start, int end, boolean isGlued) {
    /** Stands for anything outside the text. */
    static final Lexeme NONE = new Lexeme(" ", 0, 0, false);

    static List<Lexeme> allOf(String query) {
        List<Lexeme> all = new ArrayList<>();
        for (int start = 0, end; start < query.length(); start = end) {
            end = endOf(query, start);
            String text = fold(query.substring(start, end));
            if (!text.isBlank()) {
                all.add(new Lexeme(text, start, end, !all.isEmpty() && all.getLast().end == start));
            }
        }
        return all;
    }

    static Lexeme at(List<Lexeme> all, int index) {
        return index >= 0 && index < all.size() ? all.get(index) : NONE;
    }

    boolean is(String wanted) {
        return text.equals(wanted);
    }

    boolean isWord() {
        return Character.isLetter(text.codePointAt(0));
    }

    boolean isNumber() {
        return isDigit(text, 0) && isDigit(text, text.length() - 1) && text.indexOf('/') < 0;
    }

    /** Whether it only separates parts of a sentence. */
    boolean isPunctuation() {
        return text.length() == 1 && ",;:!?.()".contains(text);
    }

    /** A number's value. A mark before exactly three digits groups thousands, and any other is the decimal sign. */
    BigDecimal number() {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        int decimals = mark < 0 || text.length() - mark == 4 ? 0 : text.length() - mark - 1;
        return new BigDecimal(text.replace(".", "").replace(",", "")).movePointLeft(decimals);
    }

    private static int endOf(String query, int start) {
        int end = query.offsetByCodePoints(start, 1);
        if (isDigit(query, start)) {
            while (isDigit(query, end) || (isOneOf(".,", query, end) && isDigit(query, end + 1))) {
                end++;
            }
        } else if (isLetter(query, start)) {
            while (isLetter(query, end) || (isOneOf("'’", query, end) && isLetter(query, end + 1))) {
                end++;
            }
        }
        return end;
    }

    private static String fold(String text) {
        String folded = PlainText.folded(text).strip();
        return folded.length() > 1 ? folded.replace("'", "") : folded;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static boolean isLetter(String text, int at) {
        return at < text.length() && Character.isLetter(text.charAt(at));
    }

    private static boolean isOneOf(String signs, String text, int at) {
        return at < text.length() && signs.indexOf(text.charAt(at)) >= 0;
    }
}
