package dev.aisle.engine.analysis;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tokens together with the accents or signs that the {@link Tokenizer} drops: {@code rød}, {@code +1.50},
 * {@code 32x34}. It is indexed beside its tokens, so a query without the marks still finds them.
 *
 * @param term what is indexed. It begins with a sign that no token has, which keeps it out of stems, corrections and completions
 * @param first the index of its first token
 * @param last the index of its last token
 */
public record MarkedForm(Mark mark, String term, int first, int last) {
    private static final String PREFIX = "=";

    /** A letter of each sign or word for "times". The second pair is Cyrillic, and the third is from {@code by}. */
    private static final String TIMES = "xXхХyY×*";

    private static final int LONGEST_WORD = 64;
    private static final int LONGEST_INITIALS = 2;
    private static final int MOST_PLUSES = 3;

    /** What sets a form apart from its tokens. */
    public enum Mark {
        ACCENTS,
        /** {@code Streamly+}, which is another thing than {@code Streamly}. */
        TRAILING_PLUS,
        /** {@code -1.50}, which is another number than {@code 1.50}. */
        NEGATIVE,
        /** {@code +1.50}, or {@code -18}, whose minus may be a dash. */
        SIGN,
        /** {@code 32x34}, whose order matters. */
        DIMENSIONS,
        /** {@code AT&T}, whose parts mean nothing by themselves. */
        INITIALS,
        /** {@code C + E} or {@code S and M}, which may be initials or two things. */
        PAIR
    }

    /** The forms of a text that has these tokens, in the order of their first tokens. */
    public static List<MarkedForm> allOf(String text, List<Token> tokens, Language language) {
        List<MarkedForm> forms = new ArrayList<>(0);
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.kind() == Token.Kind.NUMBER) {
                add(signed(text, token, at), forms);
                add(dimensions(text, tokens, at), forms);
            } else if (token.kind() != Token.Kind.GRAM) {
                add(token.isWord() ? accented(text, token, at, language) : null, forms);
                add(initials(text, tokens, at), forms);
            }
            add(trailingPlus(text, token, at), forms);
        }
        return forms;
    }

    /** How many letters it has, without a plural's {@code s} after initials. */
    public int letters() {
        int letters = 0;
        for (int i = 0; i < term.length(); i++) {
            letters += Character.isLetter(term.charAt(i)) ? 1 : 0;
        }
        return letters;
    }

    /**
     * For a word with {@link Mark#ACCENTS}, the term of an inflection that has the same accents as far as the two are
     * alike: {@code røde} for {@code rød} and {@code rode}.
     */
    public String termOfInflection(String folded, String inflection) {
        String accented = term.substring(PREFIX.length());
        if (inflection.startsWith(folded)) {
            return term.concat(inflection.substring(folded.length()));
        }
        int alike = 0;
        while (alike < Math.min(folded.length(), inflection.length())
                && folded.charAt(alike) == inflection.charAt(alike)) {
            alike++;
        }
        // A letter such as ß folds into two.
        int kept = Math.clamp(alike + accented.length() - folded.length(), 0, accented.length());
        return PREFIX + accented.substring(0, kept) + inflection.substring(alike);
    }

    private static void add(@Nullable MarkedForm form, List<MarkedForm> forms) {
        if (form != null) {
            forms.add(form);
        }
    }

    private static @Nullable MarkedForm accented(String text, Token token, int at, Language language) {
        boolean isPlain = true;
        for (int i = token.start(); i < token.end(); i++) {
            isPlain &= text.charAt(i) < 0x80 && (text.charAt(i) != 'I' || language != Language.TR);
        }
        if (isPlain || token.end() - token.start() > LONGEST_WORD) {
            return null;
        }
        String lower = language.lowerCase(
                Normalizer.normalize(text.substring(token.start(), token.end()), Normalizer.Form.NFKC));
        StringBuilder letters = new StringBuilder(lower.length());
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            if (Characters.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER) {
                letters.append(c == 'ς' ? 'σ' : c);
            }
        }
        return letters.isEmpty() || token.text().contentEquals(letters)
                ? null
                : new MarkedForm(Mark.ACCENTS, PREFIX + letters, at, at);
    }

    private static @Nullable MarkedForm trailingPlus(String text, Token token, int at) {
        int end = token.end();
        while (end < token.end() + MOST_PLUSES && charAt(text, end) == '+') {
            end++;
        }
        boolean isName = token.isWord() || token.kind() == Token.Kind.NUMBER;
        if (end == token.end() || !isName || Character.isLetterOrDigit(charAt(text, end))) {
            return null;
        }
        return new MarkedForm(Mark.TRAILING_PLUS, PREFIX + token.text() + "+".repeat(end - token.end()), at, at);
    }

    /** A hyphen that touches what precedes it is no minus: {@code QT-2044}, {@code 10-12}. */
    private static @Nullable MarkedForm signed(String text, Token number, int at) {
        char sign = charAt(text, number.start() - 1);
        char before = charAt(text, number.start() - 2);
        if (sign == '+' ? Character.isDigit(before) : sign != '-' || " (:/=".indexOf(before) < 0) {
            return null;
        }
        boolean isNegative = sign == '-'
                && (number.spelled().indexOf('.') >= 0 || number.spelled().indexOf(',') >= 0);
        return new MarkedForm(isNegative ? Mark.NEGATIVE : Mark.SIGN, PREFIX + sign + number.text(), at, at);
    }

    /** Units may stand between the numbers, as in {@code 2 in. x 4 in.} A slash counts in a size such as {@code 32/34}. */
    private static @Nullable MarkedForm dimensions(String text, List<Token> tokens, int first) {
        int last = first + 1;
        while (last < tokens.size() && tokens.get(last).kind() == Token.Kind.UNIT) {
            last++;
        }
        if (last == tokens.size() || tokens.get(last).kind() != Token.Kind.NUMBER) {
            return null;
        }
        String one = tokens.get(first).text();
        String other = tokens.get(last).text();
        String signs = one.length() == 2 && other.length() == 2 ? TIMES + '/' : TIMES;
        for (int i = tokens.get(last - 1).end(); i < tokens.get(last).start(); i++) {
            if (signs.indexOf(charAt(text, i)) >= 0) {
                return new MarkedForm(Mark.DIMENSIONS, PREFIX + one + 'x' + other, first, last);
            }
        }
        return null;
    }

    /** With spaces, only the first words of a text are sure to be initials: {@code H & M}, but not {@code Vitamin C & E}. */
    private static @Nullable MarkedForm initials(String text, List<Token> tokens, int first) {
        Token left = tokens.get(first);
        if (!areInitials(left.spelled()) || first + 1 == tokens.size()) {
            return null;
        }
        int last = first + 2 < tokens.size() && tokens.get(first + 1).text().equals("and") ? first + 2 : first + 1;
        Mark mark = last > first + 1 ? Mark.PAIR : null;
        int end = tokens.get(first + 1).start();
        for (int i = left.end(); i < end; i++) {
            if (charAt(text, i) == '&') {
                mark = last == first + 1 && (first == 0 || end - left.end() == 1) ? Mark.INITIALS : Mark.PAIR;
            } else if (charAt(text, i) == '+') {
                mark = Mark.PAIR;
            }
        }
        String right = tokens.get(last).spelled();
        if (mark == null || !areInitials(right)) {
            return null;
        }
        String singular = right.length() > 1 && right.endsWith("s") ? right.substring(0, 1) : right; // M&M's
        return new MarkedForm(mark, PREFIX + left.spelled() + '&' + singular, first, last);
    }

    private static boolean areInitials(String word) {
        return word.length() <= LONGEST_INITIALS
                && Character.isLetter(word.charAt(0))
                && !Characters.isUnspaced(word.charAt(0));
    }

    /** With one form of each sign, and a space outside the text. */
    private static char charAt(String text, int index) {
        char c = index >= 0 && index < text.length() ? text.charAt(index) : ' ';
        return switch (c) {
            case '＋', '⁺' -> '+';
            case '＆' -> '&';
            case '−', '–', '－' -> '-';
            case '\u00A0' -> ' ';
            default -> c;
        };
    }
}
