package dev.aisle.builder.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Reason;
import dev.aisle.store.source.Lease;
import dev.aisle.store.source.PullAttempt;
import dev.aisle.store.source.PullAttempt.Phase;
import dev.aisle.store.source.PullReport;
import dev.aisle.store.source.PullReport.Outcome;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.source.SourceStatus;
import dev.aisle.store.source.WebAddress;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One pull of one source, under its lease: from the first request to the order for the builder. For one use. */
final class PullRun {
    static final String STOPPED = "the pull was interrupted: its process was stopped, or ran out of memory";

    /** Longer than this, and the shop is taken never to finish its answer. */
    private static final Duration LONGEST_SUSPENSION = Duration.ofHours(12);

    private final Visit visit;
    private final Source source;
    private final SourceDefinition definition;
    private final Lease lease;

    PullRun(Visit visit, Lease lease) {
        this.visit = visit;
        this.source = visit.source();
        this.definition = visit.definition();
        this.lease = lease;
    }

    /** Begins a pull for these requests, or goes on with a suspended one. Only the store's failures are thrown. */
    void run(SourceStatus status, List<ObjectPage.Item> requests, boolean force) throws IOException {
        Backlog index = visit.log().backlog(null);
        String basis = basis(index);
        PullAttempt suspended = status.current();
        if (suspended != null && suspended.basis().equals(basis)) {
            fetch(suspended);
            return;
        }

        SourceStatus.Baseline baseline = status.baseline();
        PullAttempt known =
                !force && baseline != null && !status.hasWebhooksSinceBaseline() && stillHolds(baseline, basis, index)
                        ? baseline.pull()
                        : null;
        var attempt = new PullAttempt(
                Secrets.randomHex(8),
                Phase.CONNECTING,
                visit.now(),
                force,
                basis,
                known == null ? Map.of() : known.memo(),
                known == null ? "" : known.digest());
        change(before -> before.begun(definition, attempt));
        Transfers.delete(source.store(), requests);
        fetch(attempt);
    }

    private void fetch(PullAttempt attempt) throws IOException {
        PullAttempt reading = attempt.in(Phase.READING, attempt.memo(), attempt.digest());
        try (var fetch = new Fetch(
                visit.scratch(), attempt.memo(), visit.client(), () -> change(before -> before.advanced(reading)))) {
            Pull.Result result = visit.connector().pull(fetch);
            String digest = result == Pull.Result.WRITTEN ? fetch.digest() : attempt.digest();
            if (result == Pull.Result.UNFINISHED) {
                suspend(attempt.in(Phase.SUSPENDED, fetch.memo(), digest));
            } else if (digest.equals(attempt.digest())) {
                end(attempt.in(Phase.READING, fetch.memo(), digest), Outcome.UNCHANGED, null);
            } else {
                ErrorReplies.refuse(name(), fetch.file(), visit.secrets());
                handOver(attempt.in(Phase.BUILDING, fetch.memo(), digest), fetch);
            }
        } catch (IOException | RuntimeException e) {
            if (visit.client().isClosed()) {
                end(attempt, Outcome.FAILED, STOPPED);
                return;
            }
            end(attempt, e instanceof BadFileException ? Outcome.REFUSED : Outcome.FAILED, visit.causeOf(e));
        }
    }

    private String name() {
        return WebAddress.withoutQuery(URI.create(definition.url()));
    }

    private void suspend(PullAttempt attempt) throws IOException {
        if (attempt.startedAt().plus(LONGEST_SUSPENSION).isAfter(visit.now())) {
            change(before -> before.advanced(attempt));
        } else {
            String cause = "the shop has not finished its export in " + LONGEST_SUSPENSION.toHours() + " hours";
            end(attempt, Outcome.FAILED, cause);
        }
    }

    private void handOver(PullAttempt attempt, Fetch fetch) throws IOException {
        FeedUpload upload = source.upload(attempt);
        source.store().upload(upload.part(1), fetch.file());
        lease.requireHeld();
        fetch.saveVersions(new Ledger(source));
        var order = new FeedUpload.Order(
                name(),
                1,
                Files.size(fetch.file()),
                attempt.force(),
                visit.now(),
                new FeedUpload.Pulled(attempt.startedAt(), definition.role() == SourceDefinition.Role.UPDATE),
                Author.source(source.name()));
        upload.order().change(_ -> Optional.of(order));
        change(before -> before.advanced(attempt));
    }

    private void end(PullAttempt attempt, Outcome outcome, @Nullable String cause) throws IOException {
        var report = new PullReport(outcome, cause, attempt.startedAt(), visit.now());
        change(before -> before.ended(attempt, report));
    }

    /** Removing the source deletes its lease, so nothing is written into the folder of a removed one. */
    private void change(UnaryOperator<SourceStatus> edit) throws IOException {
        lease.requireHeld();
        source.status().change(edit);
    }

    /** All that decides which records the same bytes give. */
    private String basis(Backlog index) {
        Settings settings = BuildRequest.settingsAfter(index.published(), null);
        List<String> parts = List.of(
                definition.target(),
                new TreeMap<>(settings.feeds().columns()).toString(),
                String.valueOf(settings.feeds().baseUrl()),
                String.valueOf(settings.feeds().encoding()),
                settings.hasOwnCurrency() ? settings.currency() : "",
                settings.liveFields().names().stream().sorted().toList().toString());
        return Sha256.hex(parts.toString().getBytes(UTF_8));
    }

    /** After another feed, even an unchanged file has something to change: a stock file applies to the new catalog. */
    private static boolean stillHolds(SourceStatus.Baseline baseline, String basis, Backlog index) {
        Publication published = index.published();
        if (published == null || !baseline.pull().basis().equals(basis)) {
            return false;
        }
        Manifest now = published.manifest();
        boolean isFedSince =
                (now.number() > baseline.publication() && now.reason().equals(Reason.FEED))
                        || now.history().stream()
                                .anyMatch(past -> past.id().number() > baseline.publication()
                                        && past.reason().equals(Reason.FEED));
        return !isFedSince && now.number() >= baseline.publication();
    }
}
