package dev.aisle.engine.view;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import org.apache.lucene.util.FixedBitSet;

/**
 * One shard as one request sees it. Filters and facets need no more than this. For one thread.
 *
 * @param grouping what counts as one hit: a product, or each variant
 */
public record SearchContext(FilteredReader reader, FieldAccess fields, Grouping grouping, TimeBudget budget) {

    public Catalog catalog() {
        return reader.catalog();
    }

    /** The live variants that the caller may see at all. Shared: do not change it. */
    public FixedBitSet visible() {
        return reader.variants();
    }
}
