package dev.aisle.cli.doctor;

import dev.aisle.cli.terminal.Text;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that an index's interactions are being taken in, and that the builder function has room for their log. */
record BehaviourCheck(Clock clock, FindingCollector report) {
    /** Several runs of the builder's schedule. */
    private static final Duration STUCK_AFTER = Duration.ofHours(1);

    private static final long BUILDER_DISK_BYTES = 10L << 30;

    /** The log, its rewritten copy, and what is sorted from it. */
    private static final int COPIES = 3;

    void run(ObjectStore store, IndexName index, @Nullable Publication current) throws IOException {
        Stream.of(Inbox.of(store, index).oldest(), Inbox.shared(store).oldest())
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .filter(oldest -> oldest.plus(STUCK_AFTER).isBefore(clock.instant()))
                .ifPresent(oldest -> report.warn("interactions or erasures have waited since "
                        + oldest.truncatedTo(ChronoUnit.SECONDS) + "; take them in with 'aisle build --index " + index
                        + "', and see that the builder's schedule or 'aisle serve' is running"));
        Learned learned = current == null ? null : current.contents().learned();
        long bytes = learned == null
                ? 0
                : learned.files().stream().mapToLong(PublishedFile::size).sum();
        if (COPIES * bytes > BUILDER_DISK_BYTES) {
            report.warn("its behaviour log takes " + Text.size(bytes) + ", and rewriting it may not fit into the "
                    + Text.size(BUILDER_DISK_BYTES) + " of the builder function; lower the setting retention_days");
        }
    }
}
