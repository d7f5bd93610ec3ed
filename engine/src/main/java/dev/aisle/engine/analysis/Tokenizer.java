package dev.aisle.engine.analysis;

import static dev.aisle.engine.analysis.Characters.isApostrophe;
import static dev.aisle.engine.analysis.Characters.isHiragana;
import static dev.aisle.engine.analysis.Characters.isLetter;
import static dev.aisle.engine.analysis.Characters.isUnspaced;

import dev.aisle.engine.analysis.Token.Break;
import dev.aisle.engine.analysis.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Splits product text into words, numbers and units. Letters and digits are split wherever they meet, so {@code 32GB}
 * equals {@code 32 gb}, and {@code DCD-771} equals {@code dcd771}. Lucene's tokenizers know no fractions, units or
 * dimensions.
 */
public final class Tokenizer {
    private static final int LONGEST_TOKEN = 64;
    private static final int LONGEST_UNSPACED_UNIT = 7;
    private static final int SHORTEST_LONG_LOANWORD = 4;
    private static final Set<String> ELIDED =
            Set.of("l", "d", "j", "qu", "jusqu", "un", "all", "dall", "dell", "nell", "sull");
    /** The second is Cyrillic. */
    private static final Set<String> TIMES = Set.of("x", "х", "by");
    /** The first halves of units such as {@code sq ft} and {@code fl oz}. */
    private static final Set<String> LEADING_UNITS = Set.of("sq", "cu", "fl");

    private final String text;
    private final FoldedText in;
    private final Language language;
    private final boolean isRecord;
    private final List<Token> tokens = new ArrayList<>();
    private Break pending = Break.SPACE;
    private int position = -1;
    private int previousEnd;

    private Tokenizer(String text, Language language, boolean isRecord) {
        this.text = text;
        this.in = new FoldedText(text);
        this.language = language;
        this.isRecord = isRecord;
    }

    /** The tokens of a record's text. Scripts without spaces give unigrams and bigrams. */
    public static List<Token> ofRecord(String text, Language language) {
        return new Tokenizer(text, language, true).run();
    }

    /** The tokens of a query. Scripts without spaces give bigrams, or a unigram for a lone character. */
    public static List<Token> ofQuery(String text, Language language) {
        return new Tokenizer(text, language, false).run();
    }

    /** A text's folded letters and digits, and nothing else: the form in which codes are compared. */
    public static String lettersAndDigits(String text) {
        FoldedText folded = new FoldedText(text);
        StringBuilder kept = new StringBuilder(folded.length());
        for (int i = 0; i < folded.length(); i++) {
            if (Character.isLetterOrDigit(folded.at(i))) {
                kept.append(folded.at(i));
            }
        }
        return kept.toString();
    }

    /** Whether a term may be a normalized form of other characters, as {@code 0.5} is of {@code 1/2}. */
    public static boolean mayBeRespelled(String term) {
        return term.equals(Language.OTHER.unit(term))
                || term.equals("plus")
                || term.chars().anyMatch(Character::isDigit);
    }

    private List<Token> run() {
        int at = 0;
        while (at < in.length()) {
            int c = in.codePointAt(at);
            if (startsNumber(at)) {
                Numeral numeral = Numeral.read(in, at, language.decimalSign());
                at = emit(numeral.text(), Kind.NUMBER, at, numeral.end());
            } else if (isUnspaced(c)) {
                at = unspaced(at);
            } else if (isLetter(c)) {
                at = word(at);
            } else {
                at = sign(at);
            }
        }
        return tokens;
    }

    private boolean startsNumber(int at) {
        return Numeral.isDigit(in.at(at))
                || (in.at(at) == '.' && in.at(at - 1) == ' ' && Numeral.isDigit(in.at(at + 1)));
    }

    private int word(int start) {
        int end = lettersEnd(start);
        String word = in.slice(start, end);
        while (isApostrophe(in.at(end)) && isLetter(in.codePointAt(end + 1)) && word.length() < LONGEST_TOKEN) {
            int restEnd = lettersEnd(end + 1);
            if (restEnd - end > 2 && ELIDED.contains(word)) {
                break;
            }
            word = word.concat(in.slice(end + 1, restEnd));
            end = restEnd;
        }
        if (followsMeasure(start)) {
            return wordAfterMeasure(word, start, end);
        }
        int signs = in.at(end) == '#' ? 1 : in.at(end) == '+' && in.at(end + 1) == '+' ? 2 : 0;
        if (word.length() == 1 && signs > 0 && !Numeral.isDigit(in.at(end + 1))) {
            return emit(in.slice(start, end + signs), Kind.WORD, start, end + signs);
        }
        return emit(word, Kind.WORD, start, end);
    }

    private int wordAfterMeasure(String word, int start, int end) {
        boolean numberFollows = startsNumber(end) || startsNumber(end + 1);
        if (numberFollows && TIMES.contains(word)) {
            return end;
        }
        Token previous = tokens.getLast();
        if (previous.kind() == Kind.NUMBER || LEADING_UNITS.contains(previous.text())) {
            String unit = word.equals("a") && start == previousEnd ? "amp" : language.unit(word);
            if (unit != null) {
                return emit(unit, Kind.UNIT, start, end);
            }
            String beforeTimes =
                    word.endsWith("x") && numberFollows ? language.unit(word.substring(0, word.length() - 1)) : null;
            if (beforeTimes != null) {
                return emit(beforeTimes, Kind.UNIT, start, end - 1) + 1;
            }
        }
        boolean namesSide = previous.kind() == Kind.UNIT && word.length() == 1 && "whdl".contains(word);
        return emit(word, namesSide ? Kind.UNIT : Kind.WORD, start, end);
    }

    private boolean followsMeasure(int start) {
        if (tokens.isEmpty() || pending == Break.CLAUSE || start - previousEnd > 2) {
            return false;
        }
        return tokens.getLast().kind() == Kind.NUMBER || tokens.getLast().kind() == Kind.UNIT;
    }

    private int sign(int at) {
        char c = in.at(at);
        boolean touches = !tokens.isEmpty() && at == previousEnd;
        if (touches && tokens.getLast().kind() == Kind.NUMBER) {
            if (c == '"' || (c == '\'' && in.at(at + 1) == '\'')) {
                return emit("inch", Kind.UNIT, at, c == '"' ? at + 1 : at + 2);
            }
            if (c == '\'' && in.at(at + 1) != 's') {
                return emit("ft", Kind.UNIT, at, at + 1);
            }
            if (c == '°' || c == '%') {
                return emit(c == '°' ? "degree" : "percent", Kind.UNIT, at, at + 1);
            }
        }
        if (touches && c == '+' && in.at(at + 1) == ' ' && tokens.getLast().kind() == Kind.NUMBER) {
            return emit("plus", Kind.WORD, at, at + 1);
        }
        if (",;:()[]|".indexOf(c) >= 0 || (c == '-' && in.at(at - 1) == ' ' && in.at(at + 1) == ' ')) {
            pending = Break.CLAUSE;
        } else if (pending == Break.GLUED && (c <= ' ' || c >= 0x80)) {
            pending = Break.SPACE;
        }
        return at + 1;
    }

    private int unspaced(int start) {
        int end = start;
        while (isUnspaced(in.codePointAt(end))) {
            end += Character.charCount(in.codePointAt(end));
        }
        int from = unspacedUnit(start, end);
        if (isRecord) {
            grams(from, end);
            return end;
        }
        // A record need not have the の that links two nouns, nor the long mark that is optional on a long loanword.
        for (int at = from + 1; at < end - 1; at++) {
            if (original(at) == 'の' && !isHiragana(original(at - 1))) {
                grams(from, at);
                from = at + 1;
                pending = Break.SPACE;
            }
        }
        grams(from, end - from >= SHORTEST_LONG_LOANWORD && in.at(end - 1) == 'ー' ? end - 1 : end);
        return end;
    }

    /** Reads the unit in {@code 55英寸电视}, and returns where it ends. One character is a unit only if it stands alone. */
    private int unspacedUnit(int start, int end) {
        if (followsMeasure(start) && tokens.getLast().kind() == Kind.NUMBER) {
            for (int to = Math.min(end, start + LONGEST_UNSPACED_UNIT); to >= Math.min(end, start + 2); to--) {
                String unit = language.unit(in.slice(start, to));
                if (unit != null) {
                    return emit(unit, Kind.UNIT, start, to);
                }
            }
        }
        return start;
    }

    private void grams(int start, int end) {
        int at = start;
        while (at < end) {
            int second = at + Character.charCount(in.codePointAt(at));
            boolean hasPair = second < end;
            if (isRecord || (at == start && !hasPair)) {
                emit(in.slice(at, second), Kind.GRAM, at, second);
                position -= hasPair ? 1 : 0;
            }
            if (hasPair) {
                int pairEnd = second + Character.charCount(in.codePointAt(second));
                emit(in.slice(at, pairEnd), Kind.GRAM, at, pairEnd);
            }
            at = second;
        }
    }

    private char original(int at) {
        return text.charAt(in.startInOriginal(at));
    }

    private int emit(String word, Kind kind, int start, int end) {
        String kept =
                word.length() > LONGEST_TOKEN ? word.substring(0, word.offsetByCodePoints(0, LONGEST_TOKEN / 2)) : word;
        boolean respelled = (kind == Kind.UNIT || kind == Kind.NUMBER) && end - start <= LONGEST_TOKEN;
        position += kind == Kind.UNIT ? 0 : 1;
        tokens.add(new Token(
                kept,
                respelled ? in.slice(start, end) : kept,
                kind,
                position,
                in.startInOriginal(start),
                in.endInOriginal(end),
                pending));
        pending = Break.GLUED;
        previousEnd = end;
        return end;
    }

    private int lettersEnd(int start) {
        int end = start;
        for (int c = in.codePointAt(end); isLetter(c) && !isUnspaced(c); c = in.codePointAt(end)) {
            end += Character.charCount(c);
        }
        return end;
    }
}
