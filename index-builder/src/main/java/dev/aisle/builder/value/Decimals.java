package dev.aisle.builder.value;

import dev.aisle.builder.file.DataTable;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads numbers with currency signs and codes, thousands separators, and decimal points or commas. */
public record Decimals(Function<SpelledNumber, Optional<Character>> decimalMark) {
    /** For formats that prescribe a decimal point. {@code 19,90} is still read, and {@code 1.299 €} still refused. */
    public static final Decimals POINT =
            new Decimals(amount -> amount.currency().isEmpty() ? Optional.of('.') : Optional.empty());

    /** For amounts that have no fraction, such as cents: the mark in {@code 5,990} or {@code 5.990} parts thousands. */
    public static final Decimals WHOLE =
            new Decimals(amount -> Optional.of(amount.digits().contains(",") ? '.' : ','));

    /** The fast path: digits that mean the same in every convention, as most values do. */
    private static final Pattern PLAIN = Pattern.compile("\\d{1,30}(?:\\.(?:\\d{1,2}|\\d{4,30}))?");

    /** An exponent of one digit. A larger one is a rounded barcode in the wrong column, not a price. */
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE][+-]?0{0,2}\\d");

    /** Resolves a value such as {@code 1.234} by the columns' other values, in a further pass if one comes up. */
    public static Decimals of(DataTable table, int... columns) {
        var mark = new ColumnConvention<>(
                table, columns, cell -> SpelledNumber.of(cell).flatMap(SpelledNumber::shownMark));
        return new Decimals(_ -> mark.get());
    }

    /** Throws a {@link BadValueException} if the text is no number, or could be either of two. */
    public BigDecimal parse(String text) {
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            return new BigDecimal(
                    new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString());
        }
        SpelledNumber amount = SpelledNumber.of(text)
                .filter(spelled -> spelled.allows('.') || spelled.allows(','))
                .orElseThrow(() -> new BadValueException(text, "is not a number; correct it or leave it empty"));
        if (!amount.isAmbiguous()) {
            return amount.value(amount.shownMark().orElse('.'));
        }
        return decimalMark
                .apply(amount)
                .or(amount::customaryMark)
                .map(amount::value)
                .orElseThrow(() -> ambiguous(text, amount));
    }

    private static BadValueException ambiguous(String text, SpelledNumber amount) {
        BigDecimal whole = amount.value('.').max(amount.value(','));
        BigDecimal fraction = amount.value('.').min(amount.value(','));
        return new BadValueException(
                text, "is ambiguous, and no other value settles it; write %s or %s0".formatted(whole, fraction));
    }
}
