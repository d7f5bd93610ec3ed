package dev.aisle.builder.lambda;

import dev.aisle.builder.build.BuildResult;
import dev.aisle.store.change.ChangeLog;
import dev.aisle.store.change.LogEntry;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Decides which calls of the builder work on an index's change log. Thread-safe. */
final class PendingChanges {
    /** A change that has waited this long is taken to have lost its builder. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** No further build begins later than this into a call. */
    private static final Duration SHIFT = Duration.ofMinutes(5);

    private final ObjectStore store;
    private final Clock clock;

    PendingChanges(ObjectStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /**
     * Whether the call for an entry can leave it to another. Each entry starts a call, but only that of the oldest
     * pending one builds. It looks at the log again after it has published, so it finds every entry whose call left.
     */
    boolean isLeftToAnother(IndexName index, long number) throws IOException {
        return oldest(index)
                .map(oldest -> oldest.number() > number
                        || (oldest.number() < number
                                && oldest.time().plus(PATIENCE).isAfter(clock.instant())))
                .orElse(true);
    }

    /** Builds until nothing is pending, and returns the last result. Empty if nothing was. */
    Optional<BuildResult> drain(IndexName index, TimedBuilds builds) throws IOException {
        Instant end = clock.instant().plus(SHIFT);
        BuildResult last = null;
        while (oldest(index).isPresent()) {
            if (!clock.instant().isBefore(end)) {
                // The calls of the pending entries may have left, so the work is handed to a new one.
                throw new IOException("changes to index " + index + " keep coming; the retry of this call carries on");
            }
            last = builds.applyChanges(index);
        }
        return Optional.ofNullable(last);
    }

    private Optional<LogEntry> oldest(IndexName index) throws IOException {
        return new ChangeLog(store, index, clock)
                .firstAfter(new Publications(store, index, clock).current().orElse(null));
    }
}
