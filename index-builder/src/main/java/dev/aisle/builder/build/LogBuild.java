package dev.aisle.builder.build;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.UploadClaim;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Publishes the pending changes of an index.  After a lost round it begins its catalog again. */
final class LogBuild implements OptimisticRetry.Round {
    private final BuildContext tools;
    private final TrainingStep learning;
    private final boolean checksPrivacy;

    /** The end of the log when this build first read it. What comes later starts a build of its own. */
    private long wanted = Long.MAX_VALUE;

    /** With {@code checksPrivacy}, it indexes the records again if that is needed, even when no change is pending. */
    LogBuild(BuildContext tools, TrainingStep learning, boolean checksPrivacy) {
        this.checksPrivacy = checksPrivacy;
        this.learning = learning;
        this.tools = tools;
    }

    @Override
    public Optional<BuildResult> follow(@Nullable Publication base) throws IOException {
        long applied = Backlog.lastChangeOf(base);
        if (base != null && applied >= wanted && !learning.hasLesson() && !checksPrivacy) {
            return Optional.of(BuildResult.of(Outcome.PUBLISHED, base.manifest(), 0, FeedReport.NONE, List.of()));
        }
        var working = new WorkingCatalog(tools, base == null ? null : base.manifest());
        try (var candidate = new CandidatePublication(
                tools, working, new LogReplay(tools, working, applied, null), learning, UploadClaim.toFollow(base))) {
            candidate.replay().catchUp(base);
            if ((base == null || base.manifest().isTombstone())
                    && candidate.replay().position() == applied) {
                throw new BadFileException(
                        "index " + tools.index() + " has no catalog yet; build it from a feed first");
            }
            wanted = Math.min(wanted, candidate.replay().position());
            if (checksPrivacy) {
                working.conformTo(candidate.replay().settingsAfter(base));
            }
            return candidate.offer(base, null, FeedReport.NONE);
        } catch (IOException e) {
            OptimisticRetry.excuse(tools, base, e);
            return Optional.empty();
        }
    }
}
