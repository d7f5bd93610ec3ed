package dev.aisle.engine.codec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.PlainText;
import java.math.BigDecimal;
import java.util.Locale;

/**
 * A normalized value, by which filters and facets compare: a number, or a text in lower case without outer spaces. A
 * text that spells a plain number, as the size {@code "42"} does, is that number. Numbers sort before texts.
 */
public sealed interface ValueKey {
    /** A finite number. */
    record Numeric(double value) implements ValueKey {
        public Numeric {
            value += 0.0; // Makes -0 equal to 0.
        }
    }

    /**
     * A whole number that no double equals, such as most ids of 19 digits.
     *
     * @param floor the greatest double below it
     * @param excess by how much it exceeds that
     */
    record LongNumber(double floor, long excess) implements ValueKey {}

    /** A folded text. */
    record Text(String folded) implements ValueKey {}

    static ValueKey of(JsonNode value) {
        return value.isNumber() ? new Numeric(value.doubleValue()) : of(value.asText());
    }

    static ValueKey of(String text) {
        String folded = fold(text);
        return spellsNumber(folded) ? new Numeric(Double.parseDouble(folded)) : new Text(folded);
    }

    /** The number, or a long one's floor. Infinite for a text, which sorts after them all. */
    default double number() {
        return switch (this) {
            case Numeric(double value) -> value;
            case LongNumber number -> number.floor();
            case Text _ -> Double.POSITIVE_INFINITY;
        };
    }

    /** What a long number has beyond its {@link #number}, and else 0. */
    default long excess() {
        return 0;
    }

    /** Whether a double is so large that it stands for several whole numbers, and a {@link LongNumber} can tell them apart. */
    static boolean isCoarse(double number) {
        return Math.abs(number) >= 0x1p53 && Math.abs(number) < 0x1p110;
    }

    /** This key, or if it is a number that has lost digits of its value, the key that has them all. */
    default ValueKey exactly(JsonNode value) {
        if (!(this instanceof Numeric(double rounded)) || !isCoarse(rounded)) {
            return this;
        }
        BigDecimal exact = new BigDecimal(value.asText().strip());
        double floor = new BigDecimal(rounded).compareTo(exact) > 0 ? Math.nextDown(rounded) : rounded;
        long excess = exact.subtract(new BigDecimal(floor)).longValue();
        return excess == 0 ? new Numeric(floor) : new LongNumber(floor, excess);
    }

    static String fold(String text) {
        return PlainText.composed(text)
                .replace('\0', ' ')
                .replace('\u00A0', ' ')
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Only a number's canonical form counts: {@code 007} and {@code 1.10} are codes, and stay text. */
    private static boolean spellsNumber(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        int wholeEnd = point < 0 ? text.length() : point;
        if (wholeEnd == start
                || text.length() > 15
                || text.equals("-0")
                || (text.charAt(start) == '0' && wholeEnd > start + 1)) {
            return false;
        }
        for (int i = start; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return point < 0 || !(text.endsWith("0") || text.endsWith("."));
    }
}
