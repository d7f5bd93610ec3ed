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
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.IndexDeletion;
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
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds and publishes. Thread-safe, and any number of builds may run on one index at once, from any machines. */
public final class IndexBuilder {
    /** A sweep lists the index and reads every kept manifest, which is too dear for each small change. */
    private static final int PUBLICATIONS_PER_SWEEP = 16;

    private final ObjectStore store;
    private final Path scratch;
    private final Clock clock;
    private final Supplier<Models> modelsOfABuild;

    /** A build works in a folder of its own inside {@code scratch}, and removes it however it ends. */
    public IndexBuilder(ObjectStore store, Path scratch, Clock clock) {
        this(store, scratch, clock, Models::installed);
    }

    IndexBuilder(ObjectStore store, Path scratch, Clock clock, Supplier<Models> modelsOfABuild) {
        this.store = store;
        this.scratch = scratch;
        this.clock = clock;
        this.modelsOfABuild = modelsOfABuild;
    }

    /**
     * Makes the index hold what the request describes, and the pending changes. Whatever fails, the index serves one
     * whole publication.
     *
     * @throws BadFileException if the feeds cannot be published as they are
     * @throws IOException if the store or the disk fails, so that trying again may help
     */
    public BuildResult build(BuildRequest request, BuildProgress progress) throws IOException {
        return build(request, progress, null, true);
    }

    /** Publishes the pending changes. It takes in what shoppers did only if {@code learn}, or if a change asks for a build. */
    public BuildResult applyChanges(IndexName index, WarmFiles files, boolean learn) throws IOException {
        return build(BuildRequest.of(index, List.of()), BuildProgress.NONE, files, learn);
    }

    private BuildResult build(BuildRequest request, BuildProgress progress, @Nullable WarmFiles warm, boolean learn)
            throws IOException {
        IndexName index = request.index();
        Instant began = clock.instant();
        var publications = new Publications(store, index, clock);
        // Before the feeds are read, so that a store out of reach or a repeated event costs no time.
        Publication start = begin(index, warm != null);
        if (start != null && (FeedBuild.isSuperseded(request, start) || (warm != null && staysDeleted(index, start)))) {
            return BuildResult.of(Outcome.SUPERSEDED, start.manifest(), 0, FeedReport.NONE, List.of());
        }
        var journal = new BuildRecorder(store, index, clock);
        var privacy = new PrivacyCheck(store, index);
        boolean checksPrivacy = start == null || privacy.isDue();
        BuildResult result;
        boolean learned;
        try (var models = modelsOfABuild.get();
                var workspace = new Workspace(scratch);
                var cache = new FileCache(store, workspace.directory())) {
            BuildContext.Checkouts checkouts =
                    (use, files) -> warm == null ? cache.checkout(index, files) : warm.checkout(index, use, files);
            var tools = new BuildContext(store, index, clock, checkouts, models, workspace.directory(), progress);
            var learning = new TrainingStep(store, clock, tools, learn);
            result = request.feeds().isEmpty()
                    ? fromLog(tools, learning, request.settings(), start, checksPrivacy)
                    : fromFeeds(tools, learning, request, requireNonNullElse(request.asOf(), began), start);
            learned = learning.hasLesson();
        } catch (IOException | RuntimeException e) {
            if (e instanceof IndexDeletedException || isDeletedSince(start, publications, e)) {
                return yieldToDeletion(request, warm, learn);
            }
            Optional<IOException> full = new TemporaryFolder(scratch).explain(e);
            // A mistake at the command line should not leave an index behind.
            if (start != null || request.event() != null || warm != null) {
                journal.failed(began, full.isPresent() ? full.get() : e);
            }
            if (full.isPresent()) {
                throw full.get();
            }
            throw e;
        }
        if (checksPrivacy && result.outcome() != Outcome.SUPERSEDED) {
            result = note(privacy, result);
        }
        // After learning at once, since the files that it replaced may hold a person who has been erased.
        if (result.outcome() == Outcome.PUBLISHED
                && (warm == null || learned || result.publication() % PUBLICATIONS_PER_SWEEP == 0)) {
            result = sweep(index, result);
        }
        return result.outcome() == Outcome.UNCHANGED && request.feeds().isEmpty()
                ? result
                : journal.finished(began, result);
    }

    /**
     * The publication that a build begins on. A deletion that was asked for earlier is finished first, so that the build makes
     * a new index, and nothing of the old one gets into it. A build of small changes saves that reading of the log, since
     * it comes to the deletion's entry anyway.
     */
    private @Nullable Publication begin(IndexName index, boolean onlyChanges) throws IOException {
        if (onlyChanges) {
            Publication latest = new Publications(store, index, clock).latest().orElse(null);
            if (latest == null || !latest.manifest().isTombstone()) {
                return latest;
            }
        }
        return new IndexDeletion(store, index, clock).finish().orElse(null);
    }

    private boolean staysDeleted(IndexName index, Publication latest) throws IOException {
        return latest.manifest().isTombstone()
                && new ChangeLog(store, index, clock).firstAfter(latest).isEmpty();
    }

    /** A deletion takes files and uploads from under a build, which may then fail in any way. */
    private static boolean isDeletedSince(@Nullable Publication start, Publications publications, Exception failure) {
        try {
            return !Objects.equals(Deletion.lastBy(publications.latest(start).orElse(null)), Deletion.lastBy(start));
        } catch (IOException e) {
            failure.addSuppressed(e);
            return false;
        }
    }

    /** Finishes the deletion, which also removes what this build has uploaded. Only a person's own build counts as failed. */
    private BuildResult yieldToDeletion(BuildRequest request, @Nullable WarmFiles warm, boolean learn)
            throws IOException {
        IndexName index = request.index();
        Publication latest = new IndexDeletion(store, index, clock).finish().orElse(null);
        if (latest == null || (warm == null && request.event() == null)) {
            throw new BadFileException(
                    "index " + index + " was deleted while it was being built; build again to make a new one");
        }
        if (warm != null && !staysDeleted(index, latest)) {
            return applyChanges(index, warm, learn);
        }
        return BuildResult.of(Outcome.SUPERSEDED, latest.manifest(), 0, FeedReport.NONE, List.of());
    }

    /** New settings go through the log, so that every builder at work must take them up and none can starve them. */
    private static BuildResult fromLog(
            BuildContext tools,
            TrainingStep learning,
            @Nullable Settings settings,
            @Nullable Publication start,
            boolean checksPrivacy)
            throws IOException {
        if (settings != null) {
            tools.requireModel(settings);
            Backlog backlog = tools.log().backlog(null);
            boolean inForce = start != null
                    && backlog.pending().isEmpty()
                    && !start.manifest().contents().recovery()
                    && CandidatePublication.hasSettings(start.manifest(), settings);
            if (backlog.exists() && !inForce) {
                tools.log().append(new Change.Publish(settings.json()));
            }
        }
        return OptimisticRetry.run(tools, start, new LogBuild(tools, learning, checksPrivacy));
    }

    private static BuildResult fromFeeds(
            BuildContext tools, TrainingStep learning, BuildRequest request, Instant asOf, @Nullable Publication start)
            throws IOException {
        tools.requireModel(BuildRequest.settingsAfter(start, request.settings()));
        try (var spool = new ProductSorter(tools.scratch().resolve("records"), ProductSorter.DEFAULT_BUFFER_BYTES);
                var build = new FeedBuild(tools, learning, request, asOf, start, spool)) {
            return OptimisticRetry.run(tools, start, build);
        }
    }

    private static BuildResult note(PrivacyCheck privacy, BuildResult result) {
        try {
            privacy.done();
            return result;
        } catch (IOException e) {
            return result.withWarning("the next build will check the private fields again: " + e.getMessage());
        }
    }

    private BuildResult sweep(IndexName index, BuildResult result) {
        try {
            new GarbageCollector(store, index, clock).run();
            return result;
        } catch (IOException e) {
            return result.withWarning("old publications were not cleaned up this time: " + e.getMessage());
        }
    }
}
