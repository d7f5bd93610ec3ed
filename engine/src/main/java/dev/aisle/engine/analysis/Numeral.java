package dev.aisle.engine.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A number in a text, in one form however it was written: {@code 1-1/2}, {@code 1,5} and {@code 1.50} are all
 * {@code 1.5}. Leading zeros stay, since they mark a code.
 */
record Numeral(String text, int end) {
    private static final int GROUP = 3;

    /** Reads the number that begins at {@code start} with a digit, or with a point before one. */
    static Numeral read(FoldedText in, int start, char decimalSign) {
        int end = digitsEnd(in, start);
        String whole = end == start ? "0" : in.slice(start, end);
        Numeral fraction = fraction(in, start, 0);
        if (fraction == null && end > start && end - start <= GROUP && (in.at(end) == '-' || in.at(end) == ' ')) {
            fraction = fraction(in, in.at(end + 1) == ' ' ? end + 2 : end + 1, Integer.parseInt(whole));
        }
        if (fraction != null) {
            return fraction;
        }
        char groupSign = decimalSign == '.' ? ',' : '.';
        boolean mayGroup = end - start <= GROUP && whole.charAt(0) != '0';
        while (mayGroup && whole.length() < 15 && startsGroup(in, end, groupSign)) {
            whole = whole.concat(in.slice(end + 1, end + 1 + GROUP));
            end += 1 + GROUP;
        }
        if ((in.at(end) != '.' && in.at(end) != ',') || !isDigit(in.at(end + 1))) {
            return new Numeral(whole, end);
        }
        int decimalsEnd = digitsEnd(in, end + 1);
        int significant = decimalsEnd;
        while (in.at(significant - 1) == '0') {
            significant--;
        }
        return new Numeral(significant == end + 1 ? whole : whole + '.' + in.slice(end + 1, significant), decimalsEnd);
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Where points separate thousands, so may a space before {@code 000}. But {@code 15 128} is two numbers. */
    private static boolean startsGroup(FoldedText in, int at, char groupSign) {
        if (digitsEnd(in, at + 1) != at + 1 + GROUP) {
            return false;
        }
        return in.at(at) == groupSign
                || (groupSign == '.'
                        && in.at(at) == ' '
                        && in.slice(at + 1, at + 1 + GROUP).equals("000"));
    }

    /** Only thirds and powers of two: {@code 205/55}, {@code 12/2} and {@code 32/34} are two numbers each. */
    private static @Nullable Numeral fraction(FoldedText in, int start, int whole) {
        int slash = digitsEnd(in, start);
        if (slash == start || slash - start > 2 || in.at(slash) != '/' || in.at(start) == '0') {
            return null;
        }
        int end = digitsEnd(in, slash + 1);
        if (end == slash + 1 || end - slash > 3) {
            return null;
        }
        int numerator = Integer.parseInt(in.slice(start, slash));
        int denominator = Integer.parseInt(in.slice(slash + 1, end));
        boolean inUse = denominator == 3 || (Integer.bitCount(denominator) == 1 && numerator % 2 == 1);
        if (numerator >= denominator || !inUse) {
            return null;
        }
        BigDecimal part = BigDecimal.valueOf(numerator)
                .divide(BigDecimal.valueOf(denominator), denominator == 3 ? 2 : 6, RoundingMode.HALF_UP);
        return new Numeral(
                part.add(BigDecimal.valueOf(whole)).stripTrailingZeros().toPlainString(), end);
    }

    private static int digitsEnd(FoldedText in, int start) {
        int end = start;
        while (isDigit(in.at(end))) {
            end++;
        }
        return end;
    }
}
