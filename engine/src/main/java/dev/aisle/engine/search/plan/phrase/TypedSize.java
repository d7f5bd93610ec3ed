package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.analysis.Tokenizer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A size in one form, however a shopper or a catalog wrote it.
 *
 * @param key {@code xl} for {@code X-Large}, {@code 10.5} for {@code 10 1/2}, {@code 32x34} for {@code W32 L34}
 * @param scale the country whose scale it is in, or empty
 * @param end the lexeme after it
 */
record TypedSize(Form form, String key, String scale, int end) {
    private static final Set<String> LENGTHS = Set.of("cm", "mm", "inch", "\"");
    private static final Set<String> BY = Set.of("x", "*", "/", "-", "by");
    private static final int LONGEST_NUMBER = 5;

    /** How a size is written. */
    enum Form {
        LETTERS,
        NUMBER,
        WAIST_BY_LENGTH,
        /** Any other name, such as {@code Queen}. */
        NAME
    }

    /** The size that begins at {@code first}, or null. It is never a {@link Form#NAME}. */
    static @Nullable TypedSize read(List<Lexeme> text, int first, Cues cues) {
        Cues.Match before = cues.find(Cue.SCALE, text, first);
        int at = before == null ? first : cues.skip(Cue.SIZE, text, before.end());
        Cues.Match letters = cues.find(Cue.LETTER_SIZE, text, at);
        if (letters != null) {
            return new TypedSize(Form.LETTERS, letters.value(), "", letters.end());
        }
        Cues.Match inWords = at > first || cues.has(Cue.SIZE, text, first - 1) ? cues.find(Cue.NUMBER, text, at) : null;
        if (inWords != null) {
            return new TypedSize(Form.NUMBER, inWords.value(), before == null ? "" : before.value(), inWords.end());
        }
        at += Lexeme.at(text, at).is("w") || Lexeme.at(text, at).is("waist") ? 1 : 0;
        Lexeme digits = Lexeme.at(text, at++);
        if (!digits.isNumber()
                || digits.text().length() > LONGEST_NUMBER
                || (cues.has(Cue.CURRENCY, text, at) && !Lexeme.at(text, at + 1).isGlued())) {
            return null;
        }
        BigDecimal number = digits.number();
        TypedSize trousers = waistByLength(text, number.intValue(), at);
        if (trousers != null) {
            return trousers;
        }
        int half = halfEnd(text, at);
        number = half > at ? number.add(new BigDecimal("0.5")) : number;
        Cues.Match after = before == null ? cues.find(Cue.SCALE, text, half) : null;
        String unit = Lexeme.at(text, half).text();
        int end = after != null ? after.end() : LENGTHS.contains(unit) || unit.equals("waist") ? half + 1 : half;
        String scale = before != null ? before.value() : after != null ? after.value() : "";
        return new TypedSize(Form.NUMBER, number.stripTrailingZeros().toPlainString(), scale, end);
    }

    static TypedSize named(List<Lexeme> text, int first, int end) {
        var key = new StringBuilder();
        text.subList(first, end).forEach(lexeme -> key.append(Tokenizer.lettersAndDigits(lexeme.text())));
        return new TypedSize(Form.NAME, key.toString(), "", end);
    }

    /** Whether the two may be the same size. One without a scale is in the shop's own. */
    boolean isInScaleOf(TypedSize other) {
        return scale.isEmpty() || other.scale.isEmpty() || scale.equals(other.scale);
    }

    private static @Nullable TypedSize waistByLength(List<Lexeme> text, int waist, int first) {
        int at = first + (Lexeme.at(text, first).is("w") ? 1 : 0);
        at += BY.contains(Lexeme.at(text, at).text()) ? 1 : 0;
        at += Lexeme.at(text, at).is("l") || Lexeme.at(text, at).is("xl") ? 1 : 0;
        Lexeme digits = Lexeme.at(text, at);
        int length = at > first && digits.isNumber() && digits.text().length() == 2
                ? digits.number().intValue()
                : 0;
        if (waist < 22 || waist > 60 || length < 26 || length > 38) {
            return null;
        }
        return new TypedSize(
                Form.WAIST_BY_LENGTH,
                waist + "x" + length,
                "",
                at + (Lexeme.at(text, at + 1).is("l") ? 2 : 1));
    }

    private static int halfEnd(List<Lexeme> text, int at) {
        if (Lexeme.at(text, at).is("1/2")) {
            return at + 1;
        }
        boolean isHalf = Lexeme.at(text, at).is("1")
                && Lexeme.at(text, at + 1).is("/")
                && Lexeme.at(text, at + 2).is("2");
        return isHalf ? at + 3 : at;
    }
}
