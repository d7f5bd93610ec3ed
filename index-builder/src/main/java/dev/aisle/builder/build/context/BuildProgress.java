package dev.aisle.builder.build.context;

import dev.aisle.builder.feed.ReadListener;
import dev.aisle.builder.feed.RowProblem;
import java.io.IOException;

/** Listens to a build's progress. Calls come from several threads, one at a time, and should return quickly. */
@FunctionalInterface
public interface BuildProgress extends ReadListener {
    BuildProgress NONE = (_, _, _) -> {};

    /**
     * A phase begins with {@code done} at 0. Phases with no work are left out, and those after reading come again if
     * another build publishes first.
     *
     * @param total 0 if it is not known
     */
    void update(Phase phase, long done, long total);

    /** This, with the skipped rows going to {@code listener}. */
    default BuildProgress withSkippedRowsTo(ReadListener listener) {
        BuildProgress phases = this;
        return new BuildProgress() {
            @Override
            public void update(Phase phase, long done, long total) {
                phases.update(phase, done, total);
            }

            @Override
            public void skipped(RowProblem row) throws IOException {
                listener.skipped(row);
            }
        };
    }

    /** The steps of a build, in their order. */
    enum Phase {
        /** Counts the bytes of the feeds as stored. */
        READING,
        /** Fetches the last publication and compares the records with it. It has no count. */
        COMPARING,
        /** Counts records. */
        INDEXING,
        /** Merges segments. It has no count. */
        MERGING,
        /** Counts the products of a new segment, and begins again for the next. Only for semantic search. */
        EMBEDDING,
        /** A training run on new interactions. It has no count. */
        LEARNING,
        /** Counts bytes. */
        UPLOADING
    }
}
