package dev.aisle.builder.build;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.engine.admin.audit.FieldSummary;
import dev.aisle.engine.admin.audit.SettingsAudit;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.FeedEvent;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishResult;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.Reason;
import dev.aisle.store.publication.UploadClaim;
import dev.aisle.store.publication.UploadedFiles;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The next publication in the making: a catalog, the log applied to it, and what has been uploaded of it. One that
 * is made from a feed can be offered again after another build has published first. For one thread.
 */
final class CandidatePublication implements Closeable {
    private final BuildContext tools;
    private final WorkingCatalog working;
    private final LogReplay replay;
    private final TrainingStep learning;
    private final UploadClaim claim;
    private final List<PublishedFile> uploaded = new ArrayList<>();
    private long uploadedBytes;

    /** Takes over the catalog. */
    CandidatePublication(
            BuildContext tools, WorkingCatalog working, LogReplay replay, TrainingStep learning, UploadClaim claim) {
        this.tools = tools;
        this.working = working;
        this.replay = replay;
        this.learning = learning;
        this.claim = claim;
    }

    LogReplay replay() {
        return replay;
    }

    /**
     * Publishes it after {@code base}, unless that says the same already.
     *
     * @param event recorded even when its feed changes nothing, or an earlier one still on its way could undo it
     * @return empty if another build published first
     */
    Optional<BuildResult> offer(@Nullable Publication base, @Nullable FeedEvent event, FeedReport report)
            throws IOException {
        if (replay.position() < Backlog.lastChangeOf(base)) {
            throw new IOException("entry " + (replay.position() + 1) + " of the change log of index " + tools.index()
                    + " is missing; build again");
        }
        Settings settings = replay.settingsAfter(base);
        boolean recovery = replay.recoveryAfter(base);
        Manifest last = base == null ? null : base.manifest();
        Map<String, String> columns = replay.columnsAfter(base);
        boolean sameSettings = last != null && hasSettings(last, settings) && !namesNewColumn(settings, columns, last);
        boolean same = last != null && sameSettings && working.isUntouchedCopyOf(last);
        if (!same) {
            working.conformTo(settings);
        }
        Learned learned = learning.after(base, working, settings, replay);
        boolean unchanged = last != null
                && same
                && !learning.hasLesson()
                && last.contents().recovery() == recovery
                && last.contents().lastChange() == replay.position();
        boolean hasFeed = !report.files().isEmpty();
        FieldChanges fields = same && !hasFeed ? null : fieldChanges(base, settings);
        // A write changes too little to be worth a look at all the rules.
        List<String> warnings = sameSettings && !hasFeed ? List.of() : warnings(settings);
        if (last != null && unchanged && event == null) {
            return Optional.of(
                    BuildResult.of(Outcome.UNCHANGED, last, 0, report, warnings).with(fields));
        }
        new CapacityCheck(tools.store(), tools.index(), tools.clock())
                .require(
                        working.bytes()
                                + (learned == null ? 0 : learned.served().size()),
                        working.variants(),
                        last);
        var contents = new Contents(
                upload(base),
                settings.json(),
                working.products(),
                working.variants(),
                replay.position(),
                event != null || last == null ? event : last.contents().feedEvent(),
                recovery,
                learned,
                columns);
        boolean onlyLearned = same && learning.hasLesson() && replay.reason().equals(Reason.CHANGES);
        String reason = unchanged ? Reason.CHANGES : onlyLearned ? Reason.INTERACTIONS : replay.reason();
        return switch (tools.publications().publish(base, reason, contents)) {
            case PublishResult.Published(Manifest manifest) ->
                Optional.of(learning.published(BuildResult.of(
                                unchanged ? Outcome.UNCHANGED : Outcome.PUBLISHED,
                                manifest,
                                uploadedBytes,
                                report,
                                Stream.concat(replay.warnings().stream(), warnings.stream())
                                        .toList())
                        .with(fields)));
            case PublishResult.Lost _ -> Optional.empty();
        };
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

    private List<String> warnings(Settings settings) throws IOException {
        return SettingsAudit.warnings(requireNonNull(working.catalog()), settings).stream()
                .map(warning -> warning.fault().detail())
                .toList();
    }

    /** Whether the settings name a column that the last publication did not know, so that they mean more now. */
    private static boolean namesNewColumn(Settings settings, Map<String, String> columns, Manifest last) {
        var added = new FieldNames(columns.entrySet().stream()
                .filter(column ->
                        !column.getValue().equals(last.contents().columns().get(column.getKey()))));
        PrivateFields privacy = settings.privateFields();
        return Stream.concat(privacy.privateNames().stream(), privacy.publicNames().stream())
                .anyMatch(name -> !added.ofColumn(name).isEmpty());
    }

    private List<PublishedFile> upload(@Nullable Publication base) throws IOException {
        var spared = new ArrayList<>(uploaded);
        if (base != null) {
            spared.addAll(base.manifest().contents().files());
        }
        if (claim.kind() == UploadClaim.Kind.PUBLICATION) {
            // It was begun from this very base, so its source is a publication that the base keeps.
            spared.addAll(working.sourceFiles());
        }
        UploadedFiles upload = working.upload(spared, claim);
        uploadedBytes += upload.uploadedBytes();
        upload.files().stream().filter(file -> file.claim().equals(claim)).forEach(uploaded::add);
        return upload.files();
    }

    /** Compares the text, since two parsers may hold one number in different types. */
    static boolean hasSettings(Manifest manifest, Settings settings) {
        return settings.json().toString().equals(manifest.contents().settings().toString());
    }
}
