package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.catalog.KeyOrder;
import dev.aisle.builder.build.catalog.ProductUpdate;
import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.EditedCatalog;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.RollbackGuard;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Reason;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replays the change log on a working catalog, and tracks the settings and the recovery mode that its entries set. An
 * entry that cannot be applied is skipped with a warning, since it would block every later one. For one thread.
 */
final class LogReplay {
    /** How much of the log is held at once. */
    private static final long BATCH_BYTES = 16 << 20;

    private static final int MOST_WARNINGS = 20;

    private final BuildContext context;
    private final WorkingCatalog working;
    private final @Nullable Feed feed;
    private final List<String> warnings = new ArrayList<>();
    private final ChangeSummary summary;
    private long position;
    private @Nullable Settings settings;
    private long settingsNumber;
    private @Nullable Map<String, String> inferredOfRestored;
    private boolean recovery;
    private long recoveryNumber;
    private String reason = Reason.CHANGES;
    private FeedReport update = FeedReport.NONE;
    private boolean updated;
    private boolean feedSuperseded;
    private boolean asksForBuild;

    /** The feed that the catalog was made from, and its settings. Log entries after {@code asOf} override both. */
    record Feed(Instant asOf, @Nullable Settings settings, FeedReport report, LiveValues live) {}

    /** Begins after the entry {@code position}. */
    LogReplay(BuildContext context, WorkingCatalog working, long position, @Nullable Feed feed) {
        this.context = context;
        this.working = working;
        this.position = position;
        this.feed = feed;
        this.summary = new ChangeSummary(context.author());
    }

    ChangeSummary summary() {
        return summary;
    }

    /** Applies every entry up to the end of the log, for a publication that is to follow {@code base}. */
    void catchUp(@Nullable Publication base) throws IOException {
        for (long bytes = Long.MAX_VALUE; bytes > BATCH_BYTES && !feedSuperseded; ) {
            List<LogEntry> batch = context.log().after(position, BATCH_BYTES);
            var edits = new ArrayList<LogEntry>();
            for (LogEntry entry : batch) {
                read(entry, base, edits);
                position = entry.number();
            }
            edit(edits, base);
            bytes = batch.stream().mapToLong(LogEntry::bytes).sum();
        }
    }

    /** The number of the last entry applied. */
    long position() {
        return position;
    }

    /** Whether an earlier catalog was restored after the feed was handed in, so that the feed must be dropped. */
    boolean isFeedSuperseded() {
        return feedSuperseded;
    }

    Settings settingsAfter(@Nullable Publication base) {
        boolean isLogged = settings != null && (ownSettings() != null || settingsNumber > Backlog.lastChangeOf(base));
        return BuildRequest.settingsAfter(base, isLogged ? settings : ownSettings())
                .withFeedColumns(columnsAfter(base));
    }

    Map<String, String> columnsAfter(@Nullable Publication base) {
        Map<String, String> columns = new HashMap<>(FeedColumns.after(base, update));
        columns.putAll(FeedColumns.after(base, feed == null ? FeedReport.NONE : feed.report()));
        return columns;
    }

    /** Adds the columns of an update's file. One that a feed has had keeps the field that it gave there. */
    void addColumnsOf(FeedReport report) {
        update = report;
    }

    /** Notes that an update has changed the catalog. */
    void noteUpdate() {
        updated = true;
    }

    /** What was inferred belongs to the catalog: a feed replaces it, and an earlier catalog brings its own back. */
    Map<String, String> inferredAfter(@Nullable Publication base) {
        if (feed != null) {
            return feed.report().shop().inferred();
        }
        if (inferredOfRestored != null) {
            return inferredOfRestored;
        }
        return base == null ? Map.of() : base.contents().inferred();
    }

    boolean recoveryAfter(@Nullable Publication base) {
        if (recoveryNumber > 0 && (ownSettings() != null || recoveryNumber > Backlog.lastChangeOf(base))) {
            return recovery;
        }
        return ownSettings() == null && base != null && base.contents().recovery();
    }

    /** Whether an entry explicitly asked for a build, which includes a training run. */
    boolean asksForBuild() {
        return asksForBuild;
    }

    String reason() {
        if (feed != null) {
            return Reason.FEED;
        }
        return updated ? Reason.UPDATE : reason;
    }

    List<String> warnings() {
        return feed == null
                ? List.copyOf(warnings)
                : Stream.concat(feed.live().warnings().stream(), warnings.stream())
                        .toList();
    }

    private @Nullable Settings ownSettings() {
        return feed == null ? null : feed.settings();
    }

    private boolean isBeforeFeed(LogEntry entry) {
        return feed != null && entry.time().isBefore(feed.asOf());
    }

    private void read(LogEntry entry, @Nullable Publication base, List<LogEntry> edits) throws IOException {
        summary.logged(entry);
        switch (entry.change()) {
            case Change.Edits _ -> edits.add(entry);
            case Change.Publish(JsonNode json) -> applySettings(entry, json, Reason.SETTINGS, published -> published);
            case Change.Reactivate reactivation -> {
                applySettings(
                        entry,
                        reactivation.settings(),
                        Reason.REACTIVATION,
                        earlier ->
                                RollbackGuard.limit(earlier.withFeedColumns(columnsAfter(base)), settingsAfter(base)));
                boolean restored = reactivation.withCatalog() && !isBeforeFeed(entry) && restore(entry, base);
                if (restored) {
                    edits.clear();
                }
                if (restored || settingsNumber == entry.number()) {
                    summary.wentBack(entry.number(), reactivation, restored);
                }
            }
            case Change.Recovery(boolean active) -> {
                if (ownSettings() == null || !isBeforeFeed(entry)) {
                    recovery = active;
                    recoveryNumber = entry.number();
                    reason = Reason.RECOVERY;
                }
            }
            case Change.Delete _ -> throw new IndexDeletedException(context.index());
            case Change.Build _ -> asksForBuild = true;
        }
    }

    private void applySettings(LogEntry entry, JsonNode json, String newReason, UnaryOperator<Settings> adjust) {
        if (ownSettings() != null && isBeforeFeed(entry)) {
            return;
        }
        try {
            Settings published = adjust.apply(Settings.ofPublished(json));
            context.requireModel(published);
            settings = published;
            settingsNumber = entry.number();
            recovery = false;
            recoveryNumber = entry.number();
            reason = newReason;
        } catch (InvalidInputException | BadFileException e) {
            warn(entry, "the settings stay as they were: " + e.getMessage());
        }
    }

    private boolean restore(LogEntry entry, @Nullable Publication base) throws IOException {
        if (feed != null) {
            feedSuperseded = true;
            return true;
        }
        Optional<ManifestId> earlier = Backlog.catalogOf(entry.change(), base);
        if (earlier.isEmpty()) {
            warn(entry, "the products stay as they were, since those of the earlier publication are no longer kept");
            return false;
        }
        Manifest restored = context.publications().manifest(earlier.get());
        working.reset(restored);
        inferredOfRestored = restored.contents().inferred();
        return true;
    }

    private void edit(List<LogEntry> entries, @Nullable Publication base) throws IOException {
        if (entries.isEmpty() || feedSuperseded) {
            return;
        }
        Settings current = settingsAfter(base);
        working.conformTo(current);
        ProductSource before = ProductSource.of(working.catalog());
        var edited = new EditedCatalog(before);
        var marker = new EditMarker(current.liveFields());
        for (LogEntry entry : entries) {
            for (JsonNode json : ((Change.Edits) entry.change()).edits()) {
                try {
                    for (Edit step : edited.stepsOf(Edit.of(json))) {
                        apply(step, entry, edited, marker);
                    }
                } catch (InvalidInputException e) {
                    warn(entry, "a record stays as it was: " + e.getMessage());
                }
            }
        }
        var updates = new ArrayDeque<ProductUpdate>();
        for (String key :
                edited.touchedProducts().stream().sorted(KeyOrder::compare).toList()) {
            List<Variant> variants = edited.product(key);
            summary.edited(entries.getLast().number(), key, before.product(key), variants);
            updates.add(
                    variants.isEmpty()
                            ? new ProductUpdate.Remove(key)
                            : new ProductUpdate.Put(new Product(key, variants)));
        }
        if (!updates.isEmpty()) {
            working.update(
                    updates::poll,
                    updates.stream().mapToLong(ProductUpdate::records).sum(),
                    current);
        }
        if (!current.liveFields().names().isEmpty()) {
            working.mark(marker.applyTo(working.marks()));
        }
    }

    private void apply(Edit edit, LogEntry entry, EditedCatalog edited, EditMarker marker) throws IOException {
        edited.apply(edit);
        Variant after = edited.variant(edit.id());
        marker.note(edit, after != null);
        // An update may have followed a write that is published already, and then has the later value.
        if (after != null && feed != null && feed.live().include(entry.number())) {
            edited.apply(new Edit.Put(feed.live().over(after)));
            marker.mark(edit.id(), feed.live().fieldsOf(edit.id()));
        }
    }

    private void warn(LogEntry entry, String problem) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add("change " + entry.number() + ": " + problem);
        }
    }
}
