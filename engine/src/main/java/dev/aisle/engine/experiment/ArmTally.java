package dev.aisle.engine.experiment;

import dev.aisle.engine.experiment.ConfidenceSequence.Rate;
import dev.aisle.engine.settings.Experiment;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** What the shoppers of one arm did, in a fixed size however many they are. For one thread. */
public final class ArmTally {
    final Spending spending = new Spending();
    long shoppers;
    long searches;
    private long clicked;
    private long converted;

    /** Counts one shopper. */
    public void add(long ownSearches, boolean hasClicked, boolean hasConverted, double revenue) {
        shoppers++;
        searches += ownSearches;
        clicked += hasClicked ? 1 : 0;
        converted += hasConverted ? 1 : 0;
        spending.add(revenue);
    }

    Rate rate(Experiment.Measure measure) {
        return new Rate(measure == Experiment.Measure.CLICK_RATE ? clicked : converted, shoppers);
    }

    void write(DataOutput out) throws IOException {
        out.writeVLong(shoppers);
        out.writeVLong(searches);
        out.writeVLong(clicked);
        out.writeVLong(converted);
        spending.write(out);
    }

    static ArmTally read(DataInput in) throws IOException {
        var tally = new ArmTally();
        tally.shoppers = in.readVLong();
        tally.searches = in.readVLong();
        tally.clicked = in.readVLong();
        tally.converted = in.readVLong();
        tally.spending.read(in);
        return tally;
    }
}
