package dev.aisle.engine.view;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.lexicon.Thesaurus;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import dev.aisle.engine.search.profile.ShopperProfile;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/**
 * A catalog as one request sees it. For one thread.
 *
 * @param reader all that the caller may see. Counts, words and field names come from it, never from the catalog
 * @param grouping what counts as one hit
 * @param memo shared by the requests that have the same settings and see the whole catalog
 */
public record View(
        Catalog catalog,
        Settings settings,
        Thesaurus thesaurus,
        boolean trusted,
        FilteredReader reader,
        FieldAccess fields,
        Grouping grouping,
        TimeBudget budget,
        BehaviouralSignals behaviour,
        ShopperProfile taste,
        LruCache memo) {
    /** The view of a caller who may see everything, by the catalog alone. */
    public static View whole(
            Catalog catalog, Settings settings, Thesaurus thesaurus, Grouping grouping, TimeBudget budget)
            throws IOException {
        return new View(
                catalog,
                settings,
                thesaurus,
                true,
                FilteredReader.whole(catalog, true, LruCache.NONE),
                FieldAccess.of(catalog.schema(), settings, true),
                grouping,
                budget,
                new BehaviouralSignals(catalog, null),
                ShopperProfile.NONE,
                LruCache.NONE);
    }

    /** The fewest people whose shared behaviour this caller may be shown. */
    public int fewestPeople() {
        return BehaviouralSignals.fewestPeople(trusted);
    }

    /** The live variants that the caller may see at all. Shared: do not change it. */
    public FixedBitSet visible() {
        return reader.variants();
    }

    /** The language that queries are read in. */
    public Language language() {
        return catalog.layout().language();
    }
}
