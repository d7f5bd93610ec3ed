package dev.aisle.builder.signals;

import java.util.HashMap;
import java.util.Map;

/** How many queries, and how many people for each, the whole shop had in each hour. For one thread. */
final class HourlyTraffic {
    /** An hour is shop-wide if a fifth of all queries were made in it, and at least this many. */
    private static final int SHOP_WIDE_QUERIES = 10;

    private final Map<Long, Counts> byHour = new HashMap<>();
    private int queries;
    private long lastHour = -1;

    private static final class Counts {
        int queries;
        long ballots;
    }

    /** Takes one query's ballots in the order of time, and then {@link #endQuery}. */
    void add(Ballot ballot) {
        long hour = ChoiceTally.hourOf(ballot);
        Counts counts = byHour.computeIfAbsent(hour, _ -> new Counts());
        counts.queries += hour == lastHour ? 0 : 1;
        counts.ballots++;
        lastHour = hour;
    }

    void endQuery() {
        queries++;
        lastHour = -1;
    }

    /**
     * In an hour that was busy for the whole shop, as that of a sale or of an import without times is, the mean number of people
     * of the queries beside one that had {@code own}. In any other hour it is 0.
     */
    double peopleOfOthers(long hour, double own) {
        Counts counts = byHour.get(hour);
        return counts == null || counts.queries < Math.max(SHOP_WIDE_QUERIES, queries / 5)
                ? 0
                : Math.max(0, counts.ballots - own) / (counts.queries - 1);
    }
}
