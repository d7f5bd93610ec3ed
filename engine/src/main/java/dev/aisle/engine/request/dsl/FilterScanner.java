package dev.aisle.engine.request.dsl;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a filter, read from left to right. Each read first skips spaces. For one use. */
final class FilterScanner {
    private static final int SHOWN = 20;
    private static final Pattern BOOST = Pattern.compile("\\^=?\\d{1,9}(\\.\\d{1,9})?");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("u\\p{XDigit}{4}");

    private final String text;
    private final String where;
    private int at;

    /**
     * A name or a value.
     *
     * @param text without quotes and escapes
     * @param pattern the same, but a {@code *}, {@code ?} or backslash that stands for itself is escaped
     */
    record Term(String text, String pattern, boolean quoted, int start) {
        boolean isStar() {
            return pattern.equals("*");
        }
    }

    FilterScanner(String text, String where) {
        this.text = text;
        this.where = where;
    }

    /** Skips spaces, and returns where the next token begins. */
    int position() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    boolean isAtEnd() {
        return position() == text.length();
    }

    boolean sees(String sign) {
        return text.startsWith(sign, position());
    }

    boolean take(String sign) {
        boolean found = sees(sign);
        at += found ? sign.length() : 0;
        return found;
    }

    /** Takes an operator only as a whole word, so that {@code ORANGE} is not read as {@code OR}. */
    boolean takeWord(String word) {
        int end = position() + word.length();
        return sees(word) && (end == text.length() || endsTerm(end, "")) && take(word);
    }

    /** A filter has no scores, so a boost such as {@code ^2} changes nothing. */
    void skipBoost() {
        Matcher boost = BOOST.matcher(text).region(at, text.length());
        at = boost.lookingAt() ? boost.end() : at;
    }

    /** A quoted term, or one that runs up to a space, a bracket, an operator or one of {@code stops}. */
    Term term(String stops, String expected) {
        int start = position();
        boolean quoted = take("\"");
        StringBuilder plain = new StringBuilder();
        StringBuilder pattern = new StringBuilder();
        while (at < text.length() && !(quoted ? text.charAt(at) == '"' : endsTerm(at, stops))) {
            boolean escaped = text.charAt(at) == '\\';
            char c = escaped ? escape() : text.charAt(at++);
            plain.append(c);
            pattern.append((escaped || quoted) && "*?\\".indexOf(c) >= 0 ? "\\" : "")
                    .append(c);
            if (plain.length() > Expression.LONGEST_TERM) {
                throw fault(Expression.TERM_TOO_LONG, start);
            }
        }
        if (quoted && !take("\"")) {
            throw fault("this quote is never closed; write \\\" for a quote in a value", start);
        }
        if (!quoted && (plain.isEmpty() || isOperator(text.substring(start, at)))) {
            throw fault("expected " + expected, start);
        }
        return new Term(plain.toString(), pattern.toString(), quoted, start);
    }

    /** The character at a position, as it was written. */
    char charAt(int position) {
        return text.charAt(position);
    }

    InvalidInputException fault(String problem, int position) {
        String rest = text.codePoints()
                .skip(text.codePointCount(0, position))
                .limit(SHOWN)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        String place = rest.isEmpty() ? "the end" : Json.quote(rest);
        return new InvalidInputException(
                where, "at character " + (text.codePointCount(0, position) + 1) + " (" + place + "): " + problem);
    }

    private char escape() {
        if (++at == text.length()) {
            throw fault("a backslash must be followed by the character that it escapes", at - 1);
        }
        Matcher unicode = UNICODE_ESCAPE.matcher(text).region(at, text.length());
        if (!unicode.lookingAt()) {
            return text.charAt(at++);
        }
        at = unicode.end();
        return (char) Integer.parseInt(unicode.group().substring(1), 16);
    }

    private boolean endsTerm(int index, String stops) {
        char c = text.charAt(index);
        return isSpace(c)
                || "()[]{}\"^~".indexOf(c) >= 0
                || stops.indexOf(c) >= 0
                || text.startsWith("&&", index)
                || text.startsWith("||", index);
    }

    private static boolean isOperator(String word) {
        return word.equals("AND") || word.equals("OR") || word.equals("NOT");
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
