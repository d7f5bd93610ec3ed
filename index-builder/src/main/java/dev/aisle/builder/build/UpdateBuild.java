package dev.aisle.builder.build;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.build.catalog.LiveMarks;
import dev.aisle.builder.build.catalog.PatchedProducts;
import dev.aisle.builder.build.catalog.ProductSorter;
import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.feed.UpdateReader;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.UploadClaim;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Publishes an update on top of the pending writes. When a build of writes publishes first, this one keeps its catalog
 * and replays only the new log entries, so a stream of writes cannot starve it. After a feed or another update, it
 * patches that one's catalog instead.
 */
final class UpdateBuild implements OptimisticRetry.Attempt, Closeable {
    private static final int ROW_BUFFER_BYTES = 8 << 20;
    private static final ExternalSorter.Codec<byte[]> ROWS = new ExternalSorter.Codec<>(row -> row, row -> row, 24);

    private final BuildContext context;
    private final TrainingStep training;
    private final ExternalSorter<byte[]> rows;
    private final FeedReport report;
    private @Nullable CandidatePublication candidate;
    private @Nullable Publication patched;
    private @Nullable UpdateCounts counts;

    private UpdateBuild(BuildContext context, TrainingStep training, ExternalSorter<byte[]> rows, FeedReport report) {
        this.context = context;
        this.training = training;
        this.rows = rows;
        this.report = report;
    }

    /** {@code start} is the publication that was current before the file is read. */
    static UpdateResult run(BuildContext context, TrainingStep training, FileSource file, @Nullable Publication start)
            throws IOException {
        if (!context.log().backlog(null).exists()) {
            throw new BadFileException("index " + context.index() + " has no catalog yet; build it from a feed first");
        }
        long size = file.size();
        context.progress().update(Phase.READING, 0, size);
        // The sort is stable, so rows that all compare as equal keep the file's order.
        try (var rows = new ExternalSorter<>(context.scratch().resolve("rows"), (_, _) -> 0, ROWS, ROW_BUFFER_BYTES)) {
            Settings served = start == null
                    ? Settings.DEFAULT
                    : Settings.ofPublished(start.contents().settings());
            FeedReport report = new UpdateReader(
                            context.settingsToReadWith(start), served.currency(), context.scratch())
                    .read(
                            file,
                            rows::add,
                            done -> context.progress().update(Phase.READING, done, size),
                            context.progress());
            try (var build = new UpdateBuild(context, training, rows, report)) {
                BuildResult result = OptimisticRetry.run(context, start, build);
                UpdateCounts counts = requireNonNull(build.counts);
                for (String warning : counts.warnings()) {
                    result = result.withWarning(warning);
                }
                return new UpdateResult(result, counts);
            }
        }
    }

    @Override
    public Optional<BuildResult> publishAfter(@Nullable Publication base) throws IOException {
        if (base != null && isOutdatedBy(base.manifest())) {
            close();
        }
        try {
            if (candidate == null) {
                patched = base;
                long applied = base == null ? 0 : base.contents().lastChange();
                candidate = new CandidatePublication(context, training, UploadClaim.lasting(base), base, applied, null);
                patch(candidate, base);
            } else if (base != null
                    && candidate.replay().position() < base.contents().lastChange()) {
                candidate.replay().catchUp(base);
            }
            return candidate.tryPublish(base, report);
        } catch (IOException e) {
            OptimisticRetry.rethrowUnlessReplaced(context, patched, e);
            close();
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        try (CandidatePublication _ = candidate) {
            candidate = null;
        }
    }

    /** Whether the winner holds more than log entries, or clean-up may have taken what the candidate relies on. */
    private boolean isOutdatedBy(Manifest winner) {
        return patched == null
                || winner.lastLoad() != patched.manifest().lastLoad()
                || UploadClaim.lasting(patched).hasLapsedBy(winner);
    }

    private void patch(CandidatePublication publication, @Nullable Publication base) throws IOException {
        LogReplay replay = publication.replay();
        WorkingCatalog working = publication.working();
        replay.catchUp(base);
        replay.addColumnsOf(report);
        Settings settings = replay.settingsAfter(base);
        working.conformIfSettingsDiffer(settings);
        Catalog catalog = requireNonNull(working.catalog());
        try (var changed =
                new ProductSorter(context.scratch().resolve("records"), ProductSorter.DEFAULT_BUFFER_BYTES)) {
            var marks = new LiveMarks.Changes();
            boolean changedOnlyOffers;
            try (var patcher = new ParallelPatcher(catalog, settings.liveFields(), changed, marks)) {
                counts = new RowMatcher(catalog, patcher).patch(rows);
                changedOnlyOffers = patcher.changedOnlyOffers();
            }
            long records = changed.records();
            if (records > 0) {
                context.requireModel(settings);
                if (catalog.isBuiltFor(settings) && records * FeedBuild.REWRITE_RATIO <= catalog.variants()) {
                    working.update(PatchedProducts.updates(catalog, changed.products()), records, settings);
                } else if (catalog.isBuiltFor(settings) && changedOnlyOffers) {
                    working.rewriteOffers(
                            new PatchedProducts(catalog, changed.products()), catalog.variants(), settings);
                } else {
                    working.rewrite(new PatchedProducts(catalog, changed.products()), catalog.variants(), settings);
                }
            }
            if (working.mark(working.marks().with(marks)) || records > 0) {
                replay.noteUpdate();
                replay.summary().updated(requireNonNull(counts).updated());
            }
        }
    }
}
