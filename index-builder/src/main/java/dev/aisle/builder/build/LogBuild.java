package dev.aisle.builder.build;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.UploadClaim;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Publishes the pending entries of an index's change log. After a lost attempt it starts again from the winner. */
final class LogBuild implements OptimisticRetry.Attempt {
    private final BuildContext context;
    private final TrainingStep training;
    private final boolean checksPrivacy;

    /** The last log entry when this build first read the log. Later entries start a build of their own. */
    private long target = Long.MAX_VALUE;

    /** With {@code checksPrivacy}, it reindexes if fields have become private, even when no change is pending. */
    LogBuild(BuildContext context, TrainingStep training, boolean checksPrivacy) {
        this.checksPrivacy = checksPrivacy;
        this.training = training;
        this.context = context;
    }

    @Override
    public Optional<BuildResult> publishAfter(@Nullable Publication base) throws IOException {
        long applied = Backlog.lastChangeOf(base);
        if (base != null && applied >= target && !training.hasRun() && !checksPrivacy) {
            return Optional.of(BuildResult.of(Outcome.PUBLISHED, base.manifest(), FeedReport.NONE));
        }
        UploadClaim claim = UploadClaim.toFollow(base);
        try (var candidate = new CandidatePublication(context, training, claim, base, applied, null)) {
            LogReplay replay = candidate.replay();
            replay.catchUp(base);
            if ((base == null || base.isTombstone()) && replay.position() == applied) {
                throw new BadFileException(
                        "index " + context.index() + " has no catalog yet; build it from a feed first");
            }
            target = Math.min(target, replay.position());
            if (checksPrivacy) {
                candidate.working().conformIfSettingsDiffer(replay.settingsAfter(base));
            }
            return candidate.tryPublish(base, FeedReport.NONE);
        } catch (IOException e) {
            OptimisticRetry.rethrowUnlessReplaced(context, base, e);
            return Optional.empty();
        }
    }
}
