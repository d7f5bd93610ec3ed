package dev.aisle.infra.construct;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The gateway's throttle and the functions' concurrency, which must agree: Lambda admits ten calls a second for each
 * unit of concurrency, however short they are. Whichever of the two is not given follows from the other.
 */
record Capacity(@Nullable Integer givenRate, @Nullable Integer givenConcurrency) {
    /** How many builds the queue starts at once. A new account has ten units for all its functions, and search needs most. */
    static final int BUILDS_AT_ONCE = 3;

    /** Above {@link #BUILDS_AT_ONCE}, so that Lambda never turns the queue away, which would count as a failed try. */
    static final int BUILDER_CONCURRENCY = 5;

    /** Above {@link #pullsAtOnce}, for the same reason. */
    static final int PULL_CONCURRENCY = 6;

    private static final int CALLS_PER_SECOND_AND_UNIT = 10;
    private static final int DEFAULT_RATE = 100;
    private static final int LEAST_SEARCH_CONCURRENCY = 20;
    private static final int LEAST_WRITE_CONCURRENCY = 10;

    /**
     * How many calls of the pull function its queue starts at once, so that webhooks pass a long pull. Without reservations
     * they compete with searches, and are held to the least that Lambda allows.
     */
    static int pullsAtOnce(boolean reserved) {
        return reserved ? 4 : 2;
    }

    /** The requests a second that each route of the write function admits. */
    int rate() {
        return requireNonNullElse(givenRate, DEFAULT_RATE);
    }

    /** The same for searches. Above what the function admits, a 429 from the gateway is better than a 503 from Lambda. */
    int searchRate() {
        return Math.min(rate(), searchConcurrency() * CALLS_PER_SECOND_AND_UNIT);
    }

    /** At most half of what the write function admits, so that a shop's bulk edit leaves room for staff and for writes. */
    int webhookRate() {
        return Math.min(rate(), writeConcurrency() * CALLS_PER_SECOND_AND_UNIT / 2);
    }

    /** By default enough for the gateway's burst, which is twice the rate. */
    int searchConcurrency() {
        return requireNonNullElse(givenConcurrency, Math.max(LEAST_SEARCH_CONCURRENCY, unitsFor(2 * rate())));
    }

    int writeConcurrency() {
        return Math.max(LEAST_WRITE_CONCURRENCY, unitsFor(rate()));
    }

    /** Says so if both were given, and the rate cannot have its effect. */
    Optional<String> warning() {
        return givenRate == null || searchRate() == givenRate
                ? Optional.empty()
                : Optional.of(
                        ("A search concurrency of %d admits %d searches a second, so the gateway is held to that and"
                                        + " not to the rate of %d. Raise the concurrency to %d.")
                                .formatted(searchConcurrency(), searchRate(), givenRate, unitsFor(givenRate)));
    }

    private static int unitsFor(int callsPerSecond) {
        return Math.ceilDiv(callsPerSecond, CALLS_PER_SECOND_AND_UNIT);
    }
}
