package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** The variants that a facet counts, and how many they are. */
record Matches(FixedBitSet variants, int size) {
    /** About how many steps through a field's sets take the time of reading one variant's values from its column. */
    private static final int STEPS_PER_READ = 40;

    static Matches of(FixedBitSet variants) {
        return new Matches(variants, variants.cardinality());
    }

    /** Sets that cover these variants: the catalog's, or for a few matches their own, whichever is less work. */
    InvertedColumn setsOf(ColumnReader column) throws IOException {
        InvertedColumn whole = column.sets();
        return (long) size * STEPS_PER_READ < whole.cost() ? InvertedColumn.of(column, variants) : whole;
    }
}
