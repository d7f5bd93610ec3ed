package dev.aisle.store.publication;

import java.time.Duration;
import java.time.Instant;

/**
 * A period of at least six hours, for epoch-based reclamation. A long build may rely on its uploads and on the change
 * log until the end of the epoch after the one that it began in.
 *
 * <p>The epoch is part of the manifest, so the conditional write that publishes a build also proves that clean-up has
 * spared what it needs. Clocks decide when an epoch turns, and never whether something is safe to delete.
 *
 * @param changeAtStart the last change applied when the epoch began
 * @param logFloor the last entry of the change log that may have been deleted
 */
public record Epoch(long number, Instant startedAt, long changeAtStart, long logFloor) {
    public static final Duration LENGTH = Duration.ofHours(6);

    static Epoch first(Instant now) {
        return new Epoch(0, now, 0, 0);
    }

    /** The epoch of a tombstone. It skips ahead by two, so that the claim of every build under way has lapsed. */
    Epoch afterDeletion(Instant now, long change) {
        return new Epoch(number + 2, now, change, change);
    }

    /** The epoch of the next publication. */
    Epoch at(Instant now, long lastChange) {
        // The absolute difference, so that one builder whose clock was far ahead cannot stop the epochs from turning.
        boolean over = Duration.between(startedAt, now).abs().compareTo(LENGTH) >= 0;
        return over ? new Epoch(number + 1, now, lastChange, changeAtStart) : this;
    }
}
