package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Dates;
import dev.aisle.engine.input.Timestamps;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One of the prices that a variant has for any shopper, in some currency, place and time.
 *
 * @param currency its code in capitals, or empty if the feed does not tell it
 * @param reduced what is paid after a discount, if there is one
 * @param scope 0 if it holds everywhere, and higher the narrower it is, as for one country or one store
 * @param from when it begins to hold, in ISO 8601, or empty
 * @param until when it ceases to, or empty
 */
public record ScopedPrice(
        String currency, BigDecimal amount, @Nullable BigDecimal reduced, int scope, String from, String until) {
    public ScopedPrice {
        currency = currency.toUpperCase(Locale.ROOT);
    }

    boolean isDated() {
        return !from.isEmpty() || !until.isEmpty();
    }

    /** Throws a {@link BadValueException} for a time that is not understood. */
    boolean holdsAt(Instant now) {
        return (from.isEmpty() || !instant(from).isAfter(now))
                && (until.isEmpty() || instant(until).isAfter(now));
    }

    private static Instant instant(String text) {
        String time = BadValueException.inColumn("a price's period", () -> Dates.WITHOUT_CONTEXT.parse(text));
        return Timestamps.parse(time).orElseThrow();
    }
}
