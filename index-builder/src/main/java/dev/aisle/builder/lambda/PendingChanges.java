package dev.aisle.builder.lambda;

import dev.aisle.builder.build.BuildResult;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides which calls of the builder work on an index's change log. Every entry starts a call, but only the call of the
 * oldest pending entry builds, and the others return at once. So whoever has published must look at the log again, and
 * either build what is pending or {@link #handOver} to a new call. Thread-safe.
 */
final class PendingChanges {
    /** A change that has waited this long is taken to have lost its builder. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** After this long on one log, a call makes room for the feeds and the other indexes that wait in the queue. */
    private static final Duration SHIFT = Duration.ofMinutes(1);

    private final ObjectStore store;
    private final @Nullable BuildQueue queue;
    private final Clock clock;

    /** Without a queue there is no later call to hand over to, and what is left waits for the schedule. */
    PendingChanges(ObjectStore store, @Nullable BuildQueue queue, Clock clock) {
        this.store = store;
        this.queue = queue;
        this.clock = clock;
    }

    /** Whether the call for an entry has nothing to do: nothing is pending, or the oldest pending entry has a call of its own. */
    boolean isLeftToAnother(IndexName index, long number) throws IOException {
        return oldest(index)
                .map(oldest -> oldest.number() != number
                        && oldest.time().plus(PATIENCE).isAfter(clock.instant()))
                .orElse(true);
    }

    /** Builds until nothing is pending or the shift is over, and returns the last result. Empty if nothing was pending. */
    Optional<BuildResult> drain(IndexName index, TimedBuilds builds) throws IOException {
        Instant end = clock.instant().plus(SHIFT);
        BuildResult last = null;
        while (oldest(index).isPresent()) {
            if (last != null && !clock.instant().isBefore(end)) {
                handOver(index);
                break;
            }
            last = builds.applyChanges(index);
        }
        return Optional.ofNullable(last);
    }

    /** Publishes what is pending now, in one build. Empty if nothing is. The caller hands the rest over. */
    Optional<BuildResult> buildOnce(IndexName index, TimedBuilds builds) throws IOException {
        return oldest(index).isPresent() ? Optional.of(builds.applyChanges(index)) : Optional.empty();
    }

    /** Starts a new call for the oldest pending entry, if there is one. Its own call may have returned already. */
    void handOver(IndexName index) throws IOException {
        if (queue == null) return;
        Optional<LogEntry> oldest = oldest(index);
        if (oldest.isPresent()) {
            queue.send(new Reminder(index, oldest.get().number()));
        }
    }

    private Optional<LogEntry> oldest(IndexName index) throws IOException {
        return new ChangeLog(store, index, clock).oldestPending();
    }
}
