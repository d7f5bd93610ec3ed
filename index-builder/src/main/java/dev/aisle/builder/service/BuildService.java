package dev.aisle.builder.service;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.WarmFiles;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.GarbageCollector;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the builder's jobs, and keeps the indexes' files on this machine between them. Thread-safe.
 *
 * <p>Every entry of a change log gives rise to a job, but only the job of the oldest pending entry builds, and the
 * others return at once. So a job that has published must look at the log again, and either build what is pending by
 * then or hand that over to a new job.
 */
public final class BuildService implements Closeable {
    /** A change that has been pending for this long is taken to have lost its builder. */
    private static final Duration CHANGE_LOST = Duration.ofMinutes(1);

    /** The same for an upload that reports no progress. No call of the builder function lasts longer. */
    private static final Duration UPLOAD_LOST = Duration.ofMinutes(15);

    /** After this long on one log, a job makes way for the feeds and the other indexes that wait in the queue. */
    private static final Duration TIME_SLICE = Duration.ofMinutes(1);

    private final ObjectStore store;
    private final Path scratch;
    private final Clock clock;
    private final WarmFiles files;
    private final @Nullable IOConsumer<BuildJob.Changes> queue;

    /** @param queue takes what a job hands over. Without one, that waits for the schedule */
    public BuildService(ObjectStore store, Path scratch, Clock clock, @Nullable IOConsumer<BuildJob.Changes> queue)
            throws IOException {
        this.store = store;
        this.scratch = scratch;
        this.clock = clock;
        this.files = new WarmFiles(store, scratch);
        this.queue = queue;
    }

    /** Gives {@code runner} the jobs of one run of the schedule. Uploads go first, since one may make a new index. */
    public void schedule(IOConsumer<BuildJob> runner) throws IOException {
        for (FeedUpload upload : FeedUpload.tidy(store, clock.instant())) {
            runner.accept(new BuildJob.Upload(upload, UPLOAD_LOST));
        }
        for (IndexName index : Publications.indexes(store)) {
            runner.accept(new BuildJob.Maintenance(index));
        }
    }

    /** Runs a job until the deadline at most. A refusal, or a failure of the store or the disk, is in the report. */
    public JobReport run(BuildJob job, Deadline deadline) {
        var builds = new TimedBuilds(store, scratch, files, deadline, clock);
        var steps = new ArrayList<JobReport.Step>();
        try {
            switch (job) {
                case BuildJob.Feed(BuildRequest request) -> {
                    steps.add(new JobReport.Built(builds.build(request, BuildProgress.NONE)));
                    handOver(job.index());
                }
                case BuildJob.Upload upload -> {
                    steps.add(UploadBuild.run(upload, builds::build, clock));
                    if (!(steps.getLast() instanceof JobReport.Skipped)) handOver(job.index());
                }
                case BuildJob.Changes changes -> steps.add(drain(changes, builds));
                case BuildJob.Maintenance(IndexName index) -> maintain(index, builds, steps);
            }
        } catch (BadFileException | IOException e) {
            steps.add(new JobReport.Failed(e));
        }
        return new JobReport(steps);
    }

    /** Publishes the pending changes in one build, with no deadline. With {@code learn}, new interactions too. */
    public BuildResult applyChanges(IndexName index, boolean learn) throws IOException {
        return new IndexBuilder(store, scratch, clock).applyChanges(index, files, learn);
    }

    /** Builds an upload that has been ordered, with no deadline. Its status tells how that went. */
    public void build(FeedUpload upload) throws IOException {
        UploadBuild.run(
                new BuildJob.Upload(upload, Duration.ZERO), new IndexBuilder(store, scratch, clock)::build, clock);
    }

    /** Deletes the files that were kept between builds. */
    @Override
    public void close() throws IOException {
        files.close();
    }

    /** Builds until nothing is pending or the time slice is over. */
    private JobReport.Step drain(BuildJob.Changes job, TimedBuilds builds) throws IOException {
        // A retry must build: the jobs of later entries may have left their work to its first attempt.
        if (!job.isRetry() && isLeftToAnother(job)) {
            return new JobReport.Skipped(Outcome.SUPERSEDED);
        }
        Instant end = clock.instant().plus(TIME_SLICE);
        JobReport.Step last = new JobReport.Skipped(Outcome.UNCHANGED);
        while (oldestPending(job.index()).isPresent()) {
            if (last instanceof JobReport.Built && !clock.instant().isBefore(end)) {
                handOver(job.index());
                break;
            }
            last = new JobReport.Built(builds.run(job.index(), Overrun.Work.CHANGES));
        }
        return last;
    }

    /** Whether nothing is pending, or the oldest pending entry is another one, whose own job is not overdue. */
    private boolean isLeftToAnother(BuildJob.Changes job) throws IOException {
        return oldestPending(job.index())
                .map(oldest -> oldest.number() != job.entry()
                        && oldest.time().plus(CHANGE_LOST).isAfter(clock.instant()))
                .orElse(true);
    }

    /** Clean-up runs even if a build fails. */
    private void maintain(IndexName index, TimedBuilds builds, List<JobReport.Step> steps) throws IOException {
        var collector = new GarbageCollector(store, index, clock);
        try (Closeable _ =
                () -> steps.add(new JobReport.CleanedUp(collector.run().objects() + sweepReports(index)))) {
            // Also removes what reached a deleted index late, and what an interrupted deletion has left.
            new IndexDeletion(store, index, clock).finish();
            boolean isPending = oldestPending(index).isPresent();
            steps.add(
                    isPending
                            ? new JobReport.Built(builds.run(index, Overrun.Work.CHANGES))
                            : new JobReport.Skipped(Outcome.UNCHANGED));
            if (new Publications(store, index, clock).pointer().isPresent()) {
                BuildResult learned = builds.run(index, Overrun.Work.LEARNING);
                if (learned.outcome() == Outcome.PUBLISHED) steps.add(new JobReport.Built(learned));
            }
            handOver(index);
        }
    }

    private int sweepReports(IndexName index) throws IOException {
        long deletion = Backlog.lastDeletionOf(
                new Publications(store, index, clock).latest().orElse(null));
        return new FeedReports(store, index, deletion).sweep(clock.instant());
    }

    /** Queues a new job for the oldest pending entry, if there is one. Its first job may have returned already. */
    private void handOver(IndexName index) throws IOException {
        if (queue == null) return;
        Optional<LogEntry> oldest = oldestPending(index);
        if (oldest.isPresent()) {
            queue.accept(new BuildJob.Changes(index, oldest.get().number(), false));
        }
    }

    private Optional<LogEntry> oldestPending(IndexName index) throws IOException {
        return new ChangeLog(store, index, clock).oldestPending();
    }
}
