package dev.aisle.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Clock;
import java.util.Optional;

/** Checks one index: its publications, its log, its draft and its latest build. */
record IndexCheck(ObjectStore store, IndexName index, Clock clock, FindingCollector report) {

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
        report.attempt(() -> new BehaviourCheck(clock, report).run(store, index, current.orElse(null)));
        long lastDeletion = Backlog.lastDeletionOf(current.orElse(null));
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
}
