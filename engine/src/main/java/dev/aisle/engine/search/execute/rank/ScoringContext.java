package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.search.profile.ShopperProfile;
import dev.aisle.engine.view.TimeBudget;
import java.io.IOException;

/**
 * What one request's hits are scored and ordered by, besides its query. For one thread.
 *
 * @param index the statistics of all shards together, so that the scores of different shards can be compared
 * @param grouping which variants count as one hit
 */
public record ScoringContext(
        FilteredReader reader,
        IndexStatistics index,
        Grouping grouping,
        TimeBudget budget,
        BehaviouralSignals signals,
        ShopperProfile profile) {
    public Catalog catalog() {
        return reader.catalog();
    }

    /** The fewest people whose shared behaviour this caller may be shown. */
    public int fewestPeople() {
        return BehaviouralSignals.fewestPeople(reader.isTrusted());
    }

    /** A new reader of the products' popularity. */
    public Popularity popularity() throws IOException {
        return signals.popularity(index);
    }
}
