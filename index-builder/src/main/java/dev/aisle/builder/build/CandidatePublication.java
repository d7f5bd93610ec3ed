package dev.aisle.builder.build;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.engine.admin.audit.FieldSummary;
import dev.aisle.engine.admin.audit.SettingsAudit;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.FeedEvent;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Provenance;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.Reason;
import dev.aisle.store.publication.UploadClaim;
import dev.aisle.store.publication.UploadedFiles;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A publication that is being prepared: a catalog, the change log applied to it, and the files uploaded so far. One
 * that was made from a feed can be tried again after another build has published first. For one thread.
 */
final class CandidatePublication implements Closeable {
    private final BuildContext context;
    private final WorkingCatalog working;
    private final LogReplay replay;
    private final TrainingStep training;
    private final UploadClaim claim;
    private final List<PublishedFile> uploaded = new ArrayList<>();
    private long uploadedBytes;

    /** Starts from the catalog of {@code base}, and replays the change log after the entry {@code position}. */
    CandidatePublication(
            BuildContext context,
            TrainingStep training,
            UploadClaim claim,
            @Nullable Publication base,
            long position,
            LogReplay.@Nullable Feed feed)
            throws IOException {
        this.context = context;
        this.working = new WorkingCatalog(context, base);
        this.replay = new LogReplay(context, working, position, feed);
        this.training = training;
        this.claim = claim;
    }

    WorkingCatalog working() {
        return working;
    }

    LogReplay replay() {
        return replay;
    }

    /** Publishes what came from no feed. */
    Optional<BuildResult> tryPublish(@Nullable Publication base, FeedReport report) throws IOException {
        return tryPublish(base, null, BuildRequest.Origin.PERSON, report);
    }

    /**
     * Publishes it as the successor of {@code base}, unless that has the same contents.
     *
     * @param event if a person's, recorded even if its feed changes nothing, so that an earlier feed that arrives late
     *     cannot undo it
     * @return empty if another build published first
     */
    Optional<BuildResult> tryPublish(
            @Nullable Publication base, @Nullable FeedEvent event, BuildRequest.Origin origin, FeedReport report)
            throws IOException {
        if (replay.position() < Backlog.lastChangeOf(base)) {
            throw new IOException("entry " + (replay.position() + 1) + " of the change log of index " + context.index()
                    + " is missing; build again");
        }
        Settings settings = replay.settingsAfter(base);
        boolean recovery = replay.recoveryAfter(base);
        Manifest last = base == null ? null : base.manifest();
        Map<String, String> columns = replay.columnsAfter(base);
        Map<String, String> inferred = replay.inferredAfter(base);
        boolean sameSettings = last != null && hasSettings(last, settings) && !namesNewColumn(settings, columns, last);
        if (!sameSettings) {
            working.mark(working.marks().only(settings.liveFields().names()));
        }
        boolean same = last != null && sameSettings && working.isUntouchedCopyOf(last);
        if (!same) {
            working.conformTo(settings);
        }
        Map<String, Instant> starts =
                ExperimentStarts.after(last, settings, context.clock().instant());
        Learned learned = training.after(base, working, settings.withExperimentStarts(starts), replay);
        boolean unchanged = last != null
                && same
                && !training.hasRun()
                && last.contents().inferred().equals(inferred)
                && last.contents().recovery() == recovery
                && last.contents().lastChange() == replay.position();
        boolean hasFeed = !report.files().isEmpty();
        FieldChanges fields = same && !hasFeed ? null : fieldChanges(base, settings);
        // A write changes too little to be worth an audit of all the settings.
        List<String> audit = sameSettings && !hasFeed ? List.of() : auditWarnings(settings);
        if (last != null && unchanged && (event == null || origin != BuildRequest.Origin.PERSON)) {
            return Optional.of(BuildResult.of(Outcome.UNCHANGED, last, 0, report, audit, fields));
        }
        long bytes = working.bytes() + (learned == null ? 0 : learned.served().size());
        CapacityCheck.require(context, bytes, working.variants(), last);
        var contents = new Contents(
                upload(base),
                Contents.settingsOf(settings.json(), inferred),
                working.products(),
                working.variants(),
                replay.position(),
                event != null || last == null ? event : last.contents().feedEvent(),
                recovery,
                learned,
                columns,
                starts);
        boolean onlyTrained = same && training.hasRun() && replay.reason().equals(Reason.CHANGES);
        String reason = unchanged ? Reason.CHANGES : onlyTrained ? Reason.INTERACTIONS : replay.reason();
        Provenance provenance = replay.summary()
                .since(base, settings, recovery, training.hasRun(), () -> ProductSource.of(working.catalog()));
        Manifest published = context.publications()
                .publish(base, reason, contents, provenance)
                .orElse(null);
        if (published == null) {
            return Optional.empty();
        }
        var warnings = new ArrayList<>(replay.warnings());
        warnings.addAll(audit);
        warnings.addAll(training.finish());
        Outcome outcome = unchanged ? Outcome.UNCHANGED : Outcome.PUBLISHED;
        long sent = uploadedBytes + training.uploadedBytes();
        return Optional.of(BuildResult.of(outcome, published, sent, report, warnings, fields));
    }

    @Override
    public void close() throws IOException {
        working.close();
    }

    private FieldChanges fieldChanges(@Nullable Publication base, Settings settings) throws IOException {
        List<String> now = FieldSummary.names(requireNonNull(working.catalog()));
        Settings before =
                BuildRequest.settingsAfter(base, null).withFeedColumns(FeedColumns.after(base, FeedReport.NONE));
        return FieldChanges.between(working.firstFields(), before.privateFields(), now, settings.privateFields());
    }

    private List<String> auditWarnings(Settings settings) throws IOException {
        return SettingsAudit.warnings(requireNonNull(working.catalog()), settings).stream()
                .map(warning -> warning.fault().detail())
                .toList();
    }

    /** Whether the privacy settings name a column that is new, so that unchanged settings cover other fields now. */
    private static boolean namesNewColumn(Settings settings, Map<String, String> columns, Manifest last) {
        var added = new FieldNames(columns.entrySet().stream()
                .filter(column ->
                        !column.getValue().equals(last.contents().columns().get(column.getKey()))));
        PrivateFields privacy = settings.privateFields();
        return Stream.concat(privacy.privateNames().stream(), privacy.publicNames().stream())
                .anyMatch(name -> !added.ofColumn(name).isEmpty());
    }

    private List<PublishedFile> upload(@Nullable Publication base) throws IOException {
        var stored = new ArrayList<>(uploaded);
        if (base != null) {
            stored.addAll(base.contents().files());
        }
        if (claim.kind() == UploadClaim.Kind.PUBLICATION) {
            // The catalog came from this base or from a publication that it retains, so those files are still stored.
            stored.addAll(working.sourceFiles());
        }
        UploadedFiles upload = working.upload(stored, claim);
        uploadedBytes += upload.uploadedBytes();
        upload.files().stream().filter(file -> file.claim().equals(claim)).forEach(uploaded::add);
        return upload.files();
    }

    /** Compares the JSON text, since two parsers may hold the same number in different node types. */
    static boolean hasSettings(Manifest manifest, Settings settings) {
        return settings.json()
                .toString()
                .equals(manifest.contents().ownSettings().toString());
    }
}
