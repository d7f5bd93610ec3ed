package dev.aisle.builder.build;

import static java.util.Objects.requireNonNullElse;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.catalog.ProductSorter;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.WarmFiles;
import dev.aisle.builder.build.context.Workspace;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileSource;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.Deletion;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.GarbageCollector;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.SetOnce;
import org.jspecify.annotations.Nullable;

/** Builds and publishes. Thread-safe, and any number of builds may run on one index at once, from any machines. */
public record IndexBuilder(ObjectStore store, Path scratch, Clock clock, Supplier<Models> modelLoader) {
    /** Clean-up lists the index and reads every retained manifest, which costs too much for each small change. */
    private static final int PUBLICATIONS_PER_CLEAN_UP = 16;

    /** A build works in a folder of its own inside {@code scratch}, and removes it however it ends. */
    public IndexBuilder(ObjectStore store, Path scratch, Clock clock) {
        this(store, scratch, clock, Models::installed);
    }

    /**
     * Makes the index hold what the request describes, and the pending changes. Whatever fails, the index serves one
     * whole publication.
     *
     * @throws BadFileException if the feeds cannot be published as they are
     * @throws IOException if the store or the disk fails, so that trying again may help
     */
    public BuildResult build(BuildRequest request, BuildProgress progress) throws IOException {
        return request.origin() == BuildRequest.Origin.PULLED_UPDATE
                ? update(request, progress).build()
                : build(request, progress, null, true, null);
    }

    /**
     * Patches the records that a file names with the fields that it gives, and publishes them with the pending changes.
     * It adds and removes no record. Whatever fails, either all of the file is published or none of it.
     *
     * @throws BadFileException if the file cannot be read as an update, or the index does not exist
     * @throws IOException if the store or the disk fails, so that trying again may help
     */
    public UpdateResult update(IndexName index, FileSource file, BuildProgress progress) throws IOException {
        return update(BuildRequest.of(index, List.of(file)), progress);
    }

    private UpdateResult update(BuildRequest request, BuildProgress progress) throws IOException {
        FileSource file = request.feeds().getFirst();
        var counts = new SetOnce<UpdateCounts>();
        BuildResult result = build(request, progress, null, false, (context, training, start) -> {
            UpdateResult update = UpdateBuild.run(context, training, file, start);
            counts.set(update.counts());
            return update.build();
        });
        return new UpdateResult(result, counts.get());
    }

    /** Publishes the pending changes. It trains on new interactions only if {@code train}, or if a change asks to. */
    public BuildResult applyChanges(IndexName index, WarmFiles files, boolean train) throws IOException {
        return build(
                BuildRequest.of(index, List.of()).withAuthor(Author.SCHEDULE), BuildProgress.NONE, files, train, null);
    }

    /** What a build publishes, if that is neither a whole feed nor the log alone. */
    private interface Work {
        BuildResult run(BuildContext context, TrainingStep training, @Nullable Publication start) throws IOException;
    }

    private BuildResult build(
            BuildRequest request, BuildProgress progress, @Nullable WarmFiles warm, boolean train, @Nullable Work work)
            throws IOException {
        IndexName index = request.index();
        Instant began = clock.instant();
        // Before the feeds are read, so that an unreachable store or a repeated event costs no time.
        Publication start = begin(index, warm != null);
        if (start != null && (FeedBuild.isSuperseded(request, start) || (warm != null && staysDeleted(index, start)))) {
            return BuildResult.of(Outcome.SUPERSEDED, start.manifest(), FeedReport.NONE);
        }
        // A first build from the command line records nothing until it publishes, since that would leave an index
        // behind.
        boolean isRecorded = start != null || request.event() != null || warm != null;
        var reports = new FeedReports(store, index, Backlog.lastDeletionOf(start));
        var kind = work == null ? FeedReports.Kind.FEED : FeedReports.Kind.UPDATE;
        try (FeedRecorder feed =
                request.feeds().isEmpty() ? null : new FeedRecorder(reports, kind, request, progress, scratch)) {
            if (feed != null && isRecorded) feed.announce(clock);
            return build(
                    request,
                    feed == null ? progress : feed,
                    warm,
                    train,
                    work,
                    new Start(began, start, isRecorded, feed));
        }
    }

    /** When a build began, from which publication, and what records it. */
    private record Start(
            Instant time,
            @Nullable Publication publication,
            boolean recordsFailure,
            @Nullable FeedRecorder feed) {}

    private BuildResult build(
            BuildRequest request,
            BuildProgress progress,
            @Nullable WarmFiles warm,
            boolean train,
            @Nullable Work work,
            Start from)
            throws IOException {
        IndexName index = request.index();
        Instant began = from.time();
        Publication start = from.publication();
        var publications = new Publications(store, index, clock);
        var recorder = new BuildRecorder(store, index, clock);
        var privacy = new PrivacyCheck(store, index);
        boolean checksPrivacy = work == null && (start == null || privacy.isDue());
        BuildResult result;
        boolean trained;
        try (var models = modelLoader.get();
                var workspace = new Workspace(scratch);
                var cache = new FileCache(store, workspace.directory())) {
            BuildContext.Checkouts checkouts =
                    (use, files) -> warm == null ? cache.checkout(index, files) : warm.checkout(index, use, files);
            var context = new BuildContext(
                    store, index, clock, checkouts, models, workspace.directory(), progress, request.author());
            var training = new TrainingStep(context, train);
            if (work != null) {
                result = work.run(context, training, start);
            } else if (request.feeds().isEmpty()) {
                result = fromLog(context, training, request.settings(), start, checksPrivacy);
            } else {
                result = fromFeeds(context, training, request, requireNonNullElse(request.asOf(), began), start);
            }
            trained = training.hasRun();
        } catch (IOException | RuntimeException e) {
            if (e instanceof IndexDeletedException || isDeletedSince(start, publications, e)) {
                return yieldToDeletion(request, warm, train);
            }
            var folder = new TemporaryFolder(scratch);
            if (from.recordsFailure()) {
                recorder.failed(began, requireNonNullElse(folder.explain(e).orElse(null), e), from.feed());
            }
            folder.throwIfFull(e);
            throw e;
        }
        if (checksPrivacy && result.outcome() != Outcome.SUPERSEDED) {
            result = afterwards(result, privacy::done, "the next build will check the private fields again");
        }
        // Always after a training run, since the files that it replaced may hold a person who has been erased.
        if (result.outcome() == Outcome.PUBLISHED
                && (warm == null || trained || result.publication() % PUBLICATIONS_PER_CLEAN_UP == 0)) {
            var collector = new GarbageCollector(store, index, clock);
            result = afterwards(result, collector::run, "old publications were not cleaned up this time");
        }
        return result.outcome() == Outcome.UNCHANGED && request.feeds().isEmpty()
                ? result
                : recorder.finished(began, result, from.feed());
    }

    /**
     * The publication that a build starts from. A pending deletion is finished first, so that nothing of the old index
     * gets into the new one. A build of {@code onlyChanges} skips that read of the log, since its replay reaches the
     * deletion anyway.
     */
    private @Nullable Publication begin(IndexName index, boolean onlyChanges) throws IOException {
        if (onlyChanges) {
            Publication latest = new Publications(store, index, clock).latest().orElse(null);
            if (latest == null || !latest.isTombstone()) {
                return latest;
            }
        }
        return new IndexDeletion(store, index, clock).finish().orElse(null);
    }

    private boolean staysDeleted(IndexName index, Publication latest) throws IOException {
        return latest.isTombstone()
                && new ChangeLog(store, index, clock).firstAfter(latest).isEmpty();
    }

    /** A deletion removes files and uploads while a build uses them, so the build may fail in any way. */
    private static boolean isDeletedSince(@Nullable Publication start, Publications publications, Exception failure) {
        try {
            return !Objects.equals(Deletion.lastBy(publications.latest(start).orElse(null)), Deletion.lastBy(start));
        } catch (IOException e) {
            failure.addSuppressed(e);
            return false;
        }
    }

    /** Finishes the deletion, which removes this build's uploads too. Only a build that a person asked for fails. */
    private BuildResult yieldToDeletion(BuildRequest request, @Nullable WarmFiles warm, boolean train)
            throws IOException {
        IndexName index = request.index();
        Publication latest = new IndexDeletion(store, index, clock).finish().orElse(null);
        if (latest == null || (warm == null && request.event() == null)) {
            throw new BadFileException(
                    "index " + index + " was deleted while it was being built; build again to make a new one");
        }
        if (warm != null && !staysDeleted(index, latest)) {
            return applyChanges(index, warm, train);
        }
        return BuildResult.of(Outcome.SUPERSEDED, latest.manifest(), FeedReport.NONE);
    }

    /** New settings go through the log, so that every running build applies them and none can starve them. */
    private static BuildResult fromLog(
            BuildContext context,
            TrainingStep training,
            @Nullable Settings settings,
            @Nullable Publication start,
            boolean checksPrivacy)
            throws IOException {
        if (settings != null) {
            context.requireModel(settings);
            Backlog backlog = context.log().backlog(null);
            boolean inForce = start != null
                    && backlog.pending().isEmpty()
                    && !start.contents().recovery()
                    && CandidatePublication.hasSettings(start.manifest(), settings);
            if (backlog.exists() && !inForce) {
                context.log().append(new Change.Publish(settings.json()));
            }
        }
        return OptimisticRetry.run(context, start, new LogBuild(context, training, checksPrivacy));
    }

    private static BuildResult fromFeeds(
            BuildContext context,
            TrainingStep training,
            BuildRequest request,
            Instant asOf,
            @Nullable Publication start)
            throws IOException {
        context.requireModel(BuildRequest.settingsAfter(start, request.settings()));
        try (var sorter = new ProductSorter(context.scratch().resolve("records"), ProductSorter.DEFAULT_BUFFER_BYTES);
                var build = new FeedBuild(context, training, request, asOf, start, sorter)) {
            return OptimisticRetry.run(context, start, build);
        }
    }

    /** Runs a step that follows the publication, and whose failure is therefore only a warning. */
    private static BuildResult afterwards(BuildResult result, IORunnable step, String consequence) {
        try {
            step.run();
            return result;
        } catch (IOException e) {
            return result.withWarning(consequence + ": " + e.getMessage());
        }
    }
}
