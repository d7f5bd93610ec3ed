package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.InvertedColumn;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;

/**
 * The variants that a facet counts, and how many they are.
 *
 * @param counted for some ordinals of the facet's column, the products outside these variants that count too
 */
record FacetDomain(FixedBitSet variants, int size, Map<Integer, Integer> counted) {
    /** About how many steps through a field's sets take the time of reading one variant's values from its column. */
    private static final int STEPS_PER_READ = 40;

    static FacetDomain of(FixedBitSet variants) {
        return new FacetDomain(variants, variants.cardinality(), Map.of());
    }

    /** The products of each value, from the sets that {@link #setsOf} gave. */
    int[] counts(InvertedColumn sets, Grouping grouping) {
        int[] counts = sets.counts(variants, grouping);
        counted.forEach((value, products) -> counts[value] += products);
        return counts;
    }

    /** The column inverted: the catalog's own copy, or for a few matches a new one of just those, whichever is less work. */
    InvertedColumn setsOf(ColumnReader column) throws IOException {
        InvertedColumn whole = column.sets();
        return (long) size * STEPS_PER_READ < whole.cost() ? InvertedColumn.of(column, variants, size) : whole;
    }
}
