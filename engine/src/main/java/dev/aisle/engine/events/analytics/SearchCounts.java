package dev.aisle.engine.events.analytics;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** The searches, clicks and conversions of one query on one day, or a sum of those. For one thread. */
public final class SearchCounts {
    /** Click positions are counted one by one up to this, and the later ones together. */
    static final int POSITIONS = 20;

    private static final int SEARCHES = 0;
    private static final int EMPTY = 1;
    private static final int CLICKED = 2;
    private static final int CONVERTED = 3;
    private static final int POSITION_SUM = 4;
    private static final int FIRST_POSITION = 5;

    private static final int SEARCH_REVENUE = FIRST_POSITION + POSITIONS + 1;
    private static final int ALL_REVENUE = SEARCH_REVENUE + 1;
    /** Money is counted in thousandths, which is exact for every currency. */
    private static final double PARTS = 1000;

    private final long[] counts = new long[ALL_REVENUE + 1];

    /**
     * Counts what came of one search.
     *
     * @param searched false if only its clicks were reported
     * @param position of the first click, from 1, or 0
     */
    public void add(boolean searched, boolean empty, boolean clicked, boolean converted, int position) {
        counts[SEARCHES] += searched ? 1 : 0;
        counts[EMPTY] += empty ? 1 : 0;
        counts[CLICKED] += clicked ? 1 : 0;
        counts[CONVERTED] += converted ? 1 : 0;
        if (position > 0) {
            counts[POSITION_SUM] += position;
            counts[FIRST_POSITION + Math.min(position - 1, POSITIONS)]++;
        }
    }

    /** Counts revenue that is credited to a search. */
    public void addSearchRevenue(double revenue) {
        counts[SEARCH_REVENUE] = sum(counts[SEARCH_REVENUE], Math.round(revenue * PARTS));
    }

    /** Counts a checkout's revenue, whether or not a search led to it. */
    public void addRevenue(double revenue) {
        counts[ALL_REVENUE] = sum(counts[ALL_REVENUE], Math.round(revenue * PARTS));
    }

    void add(SearchCounts other) {
        Arrays.setAll(counts, i -> sum(counts[i], other.counts[i]));
    }

    double searchRevenue() {
        return counts[SEARCH_REVENUE] / PARTS;
    }

    double revenue() {
        return counts[ALL_REVENUE] / PARTS;
    }

    /** Saturates, since invented revenue can reach any sum. */
    private static long sum(long one, long other) {
        return one + other < 0 ? Long.MAX_VALUE : one + other;
    }

    long searches() {
        return counts[SEARCHES];
    }

    long empty() {
        return counts[EMPTY];
    }

    long clicked() {
        return counts[CLICKED];
    }

    long atPosition(int position) {
        return counts[FIRST_POSITION + position - 1];
    }

    /** Adds the rates, each a share of the searches, and the mean position, which is null if none was reported. */
    ObjectNode describe(ObjectNode json) {
        long positioned = Arrays.stream(counts, FIRST_POSITION, SEARCH_REVENUE).sum();
        return json.put("zero_result_rate", rate(EMPTY))
                .put("click_rate", rate(CLICKED))
                .put("conversion_rate", rate(CONVERTED))
                .put(
                        "mean_click_position",
                        positioned == 0
                                ? null
                                : (Double) (Math.round(100.0 * counts[POSITION_SUM] / positioned) / 100.0));
    }

    /** Most counts are 0, so it writes a bit mask of the others, and then only those. */
    void write(DataOutput out) throws IOException {
        int mask = 0;
        for (int i = 0; i < counts.length; i++) {
            mask |= counts[i] == 0 ? 0 : 1 << i;
        }
        out.writeVInt(mask);
        for (long count : counts) {
            if (count != 0) {
                out.writeVLong(count);
            }
        }
    }

    static SearchCounts read(DataInput in) throws IOException {
        var read = new SearchCounts();
        for (int mask = in.readVInt(); mask != 0; mask &= mask - 1) {
            read.counts[Integer.numberOfTrailingZeros(mask)] = in.readVLong();
        }
        return read;
    }

    private double rate(int of) {
        return searches() == 0 ? 0 : Math.round(10_000.0 * Math.min(counts[of], searches()) / searches()) / 10_000.0;
    }
}
