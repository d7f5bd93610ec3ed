package dev.aisle.functions.dialect.shopify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes prices as a locale does. Thread-safe. */
record PriceFormat(Locale locale, String currency) {
    /** The JDK keeps what it loads for each locale, so only those that it knows may reach it from a request. */
    private static final Set<Locale> KNOWN = Locale.availableLocales().collect(Collectors.toUnmodifiableSet());

    PriceFormat {
        locale = Stream.of(Locale.of(locale.getLanguage(), locale.getCountry()), Locale.of(locale.getLanguage()))
                .filter(candidate -> !candidate.getLanguage().isEmpty() && KNOWN.contains(candidate))
                .findFirst()
                .orElse(Locale.ENGLISH);
    }

    String format(BigDecimal amount) {
        Currency unit;
        try {
            unit = Currency.getInstance(currency);
        } catch (IllegalArgumentException _) {
            return amount.toPlainString() + ' ' + currency; // The setting takes any three letters.
        }
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(unit);
        format.setRoundingMode(RoundingMode.HALF_UP);
        if (unit.getDefaultFractionDigits() >= 0) {
            format.setMinimumFractionDigits(unit.getDefaultFractionDigits());
            format.setMaximumFractionDigits(unit.getDefaultFractionDigits());
        }
        return format.format(amount);
    }
}
