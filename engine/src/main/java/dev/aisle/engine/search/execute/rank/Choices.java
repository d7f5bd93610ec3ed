package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.WeightAccumulator;
import dev.aisle.engine.search.execute.match.WordMatcher;
import java.io.IOException;
import java.util.Arrays;

/** What people chose after making a query, as a lift for each variant. Immutable. */
final class Choices {
    /** The lift of a product that very many chose. */
    private static final float MOST = 0.5f;

    private final int[] starts;
    private final int[] ends;
    private final float[] lifts;
    private final float most;

    Choices(ScoringContext context, WordMatcher match) throws IOException {
        PastQuery past = context.signals().pastQuery(match.text());
        var chosen = new WeightAccumulator(past == null ? 0 : PastQuery.MOST_CHOSEN);
        if (past != null) {
            context.signals().addTo(chosen, past.chosen(), MOST);
        }
        starts = chosen.products();
        Arrays.sort(starts);
        ends = new int[chosen.size()];
        lifts = new float[chosen.size()];
        float highest = 0;
        for (int i = 0; i < starts.length; i++) {
            ends[i] = context.catalog().grouping().last(starts[i]) + 1;
            lifts[i] = chosen.of(starts[i]);
            highest = Math.max(highest, lifts[i]);
        }
        most = highest;
    }

    float most() {
        return most;
    }

    float of(int doc) {
        if (starts.length == 0) {
            return 0;
        }
        int found = Arrays.binarySearch(starts, doc);
        int before = found >= 0 ? found : -found - 2;
        return before >= 0 && doc < ends[before] ? lifts[before] : 0;
    }
}
