package dev.aisle.engine.experiment;

import java.io.IOException;
import java.time.Instant;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What a training run counted for one experiment.
 *
 * @param since the start that it counted from, which tells it from an earlier experiment of the same name
 * @param until the time of the latest interaction in the log
 */
public record ExperimentTally(Instant since, Instant until, ArmTally control, ArmTally variant) {
    /** One that has counted nobody yet. */
    public ExperimentTally(Instant since, Instant until) {
        this(since, until, new ArmTally(), new ArmTally());
    }

    public ArmTally of(Arm arm) {
        return arm == Arm.CONTROL ? control : variant;
    }

    public boolean isEmpty() {
        return control.shoppers + variant.shoppers == 0;
    }

    public void write(DataOutput out) throws IOException {
        out.writeZLong(since.toEpochMilli());
        out.writeZLong(until.toEpochMilli());
        control.write(out);
        variant.write(out);
    }

    public static ExperimentTally read(DataInput in) throws IOException {
        return new ExperimentTally(
                Instant.ofEpochMilli(in.readZLong()),
                Instant.ofEpochMilli(in.readZLong()),
                ArmTally.read(in),
                ArmTally.read(in));
    }
}
