package dev.aisle.builder.signals;

import dev.aisle.engine.events.analytics.AnalyticsFile;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.PublishedFile;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an incremental training run builds on: the result of the last full run, and the log's files since. Each incremental
 * run learns from all those files again, so no error adds up from one run to the next.
 */
record RunBasis(Learned last, Learned.FullRun full) {
    /** What the full run's signals file is called once another is served. */
    static final String SIGNALS = "full-behaviour";

    /** A smaller log, of about half a million interactions, is read whole within seconds. */
    private static final long LEAST_LOG_BYTES = 8 << 20;

    /** How long the signals that only a full run computes may lag. */
    private static final Duration FULL_RUN_INTERVAL = Duration.ofHours(6);

    /** The recent part of the log is at most one in this many of the rest. */
    private static final int RECENT_PART = 10;

    /** Null if the log is small, or if release 0.1.0 wrote it. */
    static @Nullable RunBasis of(@Nullable Learned last) {
        Learned.FullRun full = last == null ? null : last.full();
        if (last == null || full == null) {
            return null;
        }
        var basis = new RunBasis(last, full);
        return bytes(basis.settledLog()) < LEAST_LOG_BYTES ? null : basis;
    }

    /** Whether there are interactions that have waited too long for a full run. */
    boolean isOverdue(Instant now) {
        return last.round() > full.round() && !now.isBefore(full.at().plus(FULL_RUN_INTERVAL));
    }

    boolean hasRoomFor(long eventBytes) {
        return bytes(recentLog()) + eventBytes <= bytes(settledLog()) / RECENT_PART;
    }

    PublishedFile signals() {
        return last.file(SIGNALS).orElseGet(() -> last.served().renamed(SIGNALS));
    }

    List<PublishedFile> recentLog() {
        return EventLog.filesAfter(full.round(), last.files());
    }

    /** The full run's files, which an incremental run publishes again. */
    List<PublishedFile> carriedOver() {
        var files =
                new ArrayList<>(List.of(signals(), last.file(AnalyticsFile.NAME).orElseThrow()));
        files.addAll(settledLog());
        return files;
    }

    private List<PublishedFile> settledLog() {
        var files = new ArrayList<>(EventLog.filesAfter(0, last.files()));
        files.removeAll(recentLog());
        return files;
    }

    private static long bytes(List<PublishedFile> files) {
        return files.stream().mapToLong(PublishedFile::size).sum();
    }
}
