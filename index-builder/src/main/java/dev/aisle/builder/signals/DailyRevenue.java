package dev.aisle.builder.signals;

import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.analytics.AnalyticsFile;
import dev.aisle.engine.events.analytics.SearchCounts;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/** Sums the revenue of all checkouts by their day, whether or not a search led to them. For one thread. */
final class DailyRevenue {
    private final Map<Integer, SearchCounts> days = new TreeMap<>();

    void add(long time, Interaction interaction) {
        if (interaction.revenue() > 0) {
            days.computeIfAbsent((int) Duration.ofMillis(time).toDays(), _ -> new SearchCounts())
                    .addRevenue(interaction.revenue());
        }
    }

    /** The sums belong to no query, so they stand under the empty one. */
    void write(AnalyticsFile.Writer analytics) throws IOException {
        if (!days.isEmpty()) {
            analytics.add("", days);
        }
    }
}
