package dev.aisle.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.terminal.Text;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one index: its publications, its logs, its draft and its latest build. */
record IndexCheck(ObjectStore store, IndexName index, Clock clock, FindingCollector report) {

    /** Several runs of the builder's schedule. */
    private static final Duration STUCK_AFTER = Duration.ofHours(1);

    private static final long BUILDER_DISK_BYTES = 10L << 30;

    /** The log, its rewritten copy, and what is sorted from it. */
    private static final int COPIES = 3;

    /** Returns the current publication, if there is one that can be read. */
    Optional<Publication> run() {
        var publications = new Publications(store, index, clock);
        Optional<Publication> current;
        try {
            current = publications.latest();
        } catch (IOException e) {
            report.fault(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
        if (current.filter(Publication::isTombstone).isPresent()) {
            report.ok("was deleted, and nothing has been published since");
            report.attempt(() -> new LogCheck(store, index, clock, report).run(current.get()));
            return Optional.empty();
        }
        if (current.isPresent()) {
            checkSettings(current.get());
            report.attempt(() -> new FileCheck(store, index, publications, report).run(current.get()));
        } else {
            report.attempt(this::checkUnpublished);
        }
        report.attempt(() -> {
            long pending = new LogCheck(store, index, clock, report).run(current.orElse(null));
            checkLastBuild(pending > 0);
        });
        report.attempt(() -> checkBehaviour(current.orElse(null)));
        long lastDeletion = Backlog.lastDeletionOf(current.orElse(null));
        report.attempt(() -> readFeedReports(lastDeletion));
        report.attempt(() -> SavedDraft.of(store, index, lastDeletion).read());
        return current;
    }

    private void checkSettings(Publication current) {
        try {
            Settings.ofPublished(current.contents().settings());
        } catch (InvalidInputException e) {
            report.fault("its settings cannot be read (" + e.getMessage() + "); upgrade Aisle, or publish others with"
                    + " 'aisle build --settings FILE --index " + index + "'");
        }
        if (current.contents().recovery()) {
            report.warn(
                    "it is in recovery mode, and ignores dictionaries, campaigns and personalization; publish its settings to end that");
        }
    }

    private void checkUnpublished() throws IOException {
        String remedy = "'aisle build FEED --index " + index + "'";
        if (store.isEmpty(StoreLayout.manifests(index))) {
            report.warn("nothing is published yet; publish it with " + remedy);
        } else {
            report.fault(StoreLayout.pointer(index)
                    + " is missing, so nothing is served; restore it from a backup, or build the" + " index again with "
                    + remedy);
        }
    }

    /** Fails if one is damaged, since the console's overview then does. */
    private void readFeedReports(long lastDeletion) throws IOException {
        for (FeedReports.Kind kind : FeedReports.Kind.values()) {
            new FeedReports(store, index, lastDeletion).last(kind);
        }
    }

    /** A build that failed and left nothing waiting has harmed nothing that is served. */
    private void checkLastBuild(boolean changesWait) throws IOException {
        JsonNode build = BuildReport.of(store, index).read();
        String outcome = build.path("outcome").asText();
        String when = "the last build, at " + build.path("finished_at").asText() + ", ";
        String cause = build.path("cause").asText();
        if (outcome.equals("refused")) {
            report.warn(when + "was refused (" + cause + "); correct that, and build again");
        } else if (outcome.equals("failed")) {
            report.add(
                    changesWait ? Finding.Level.FAULT : Finding.Level.WARNING,
                    when + "failed (" + cause + "); remove the cause, and run 'aisle build --index " + index
                            + "' with its" + " feed, if it had one");
        }
    }

    /** Checks that the interactions are being taken in, and that the builder function has room for their log. */
    private void checkBehaviour(@Nullable Publication current) throws IOException {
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
