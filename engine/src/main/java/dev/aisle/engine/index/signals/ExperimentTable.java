package dev.aisle.engine.index.signals;

import dev.aisle.engine.experiment.ExperimentTally;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The table of the signals file that holds each experiment's tally, by its name. */
public final class ExperimentTable {
    private static final String NAME = "experiments-1";

    private ExperimentTable() {}

    public static void write(SignalsWriter out, String experiment, ExperimentTally tally) throws IOException {
        out.table(NAME).put(new BytesRef(experiment), tally::write);
    }

    /** Null if no training run has counted an experiment of this name. */
    public static @Nullable ExperimentTally read(@Nullable SignalsFile signals, String experiment) throws IOException {
        DataInput in = signals == null ? null : signals.table(NAME).find(new BytesRef(experiment));
        return in == null ? null : ExperimentTally.read(in);
    }
}
