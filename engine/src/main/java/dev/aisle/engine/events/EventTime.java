package dev.aisle.engine.events;

import dev.aisle.engine.input.Timestamps;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the time of an interaction as trackers write it. */
public final class EventTime {
    /** Fewer digits are more likely a date such as 20260131. */
    private static final Pattern UNIX = Pattern.compile("([1-9]\\d{8,16})(\\.\\d{1,9})?");

    private static final int MOST_DIGITS_OF_SECONDS = 11;

    private EventTime() {}

    /** ISO 8601, or a Unix time in seconds, milliseconds or microseconds, which its length tells apart. */
    public static Optional<Instant> parse(String text) {
        Matcher unix = UNIX.matcher(text);
        if (!unix.matches()) {
            return Timestamps.parse(text);
        }
        int thousands = Math.ceilDiv(unix.group(1).length() - MOST_DIGITS_OF_SECONDS, 3);
        return Optional.of(Instant.ofEpochMilli(
                new BigDecimal(text).movePointRight(3 - 3 * thousands).longValue()));
    }
}
