package dev.aisle.builder.service;

import dev.aisle.builder.build.BuildRecorder;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.WarmFiles;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.store.document.Document;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;

/**
 * Runs builds within a deadline. One that runs out of time is refused, since a retry would take as long, unless earlier
 * work had left it less than half of the call. For one thread.
 */
record TimedBuilds(ObjectStore store, Path scratch, WarmFiles files, Deadline deadline, Clock clock) {

    /** A build needs longer than the function may run. */
    private static final class OutOfTimeException extends BadFileException {
        private static final long serialVersionUID = 1;

        OutOfTimeException(String message) {
            super(message);
        }
    }

    BuildResult build(BuildRequest request, BuildProgress progress) throws IOException {
        BuildProgress whileThereIsTime = (phase, done, total) -> {
            if (deadline.hasPassed()) {
                throw new CancellationException("the builder's time is up");
            }
            progress.update(phase, done, total);
        };
        String refusal = tooLong("building the feed of index " + request.index(), request.index()) + " FEED";
        return run(request.index(), refusal, () -> builder().build(request, whileThereIsTime));
    }

    BuildResult run(IndexName index, Overrun.Work work) throws IOException {
        String refusal = tooLong(work.describe(index), index);
        Document<Optional<Overrun>> overrun = work.overrun(store, index);
        Optional<Overrun> recent = overrun.read().filter(last -> last.isRecent(clock.instant()));
        if (recent.isPresent() && recent.get().position() == position(index, work)) {
            throw new OutOfTimeException(refusal);
        }
        try {
            return run(index, refusal, () -> builder().applyChanges(index, files, work == Overrun.Work.LEARNING));
        } catch (OutOfTimeException e) {
            overrun.overwrite(Optional.of(new Overrun(position(index, work), clock.instant())));
            throw e;
        }
    }

    private BuildResult run(IndexName index, String refusal, Callable<BuildResult> build) throws IOException {
        Instant began = clock.instant();
        boolean late = deadline.isLate();
        try {
            return deadline.await(build);
        } catch (IOException | RuntimeException e) {
            if (!deadline.hasPassed()) {
                throw e;
            }
            if (late) {
                throw new IOException(
                        "other work left this call too little time for index " + index + "; try again", e);
            }
            var outOfTime = new OutOfTimeException(refusal);
            // The build cannot record this itself, because it is fenced off from the store.
            new BuildRecorder(store, index, clock).failed(began, outOfTime);
            throw outOfTime;
        }
    }

    private long position(IndexName index, Overrun.Work work) throws IOException {
        return work.positionIn(new Publications(store, index, clock).latest().orElse(null));
    }

    private String tooLong(String work, IndexName index) {
        return work + " takes longer than the 15 minutes that Lambda allows; on any machine, run aisle build --store "
                + store.location() + " --index " + index;
    }

    private IndexBuilder builder() {
        return new IndexBuilder(new FencedStore(store, deadline), scratch, clock);
    }
}
