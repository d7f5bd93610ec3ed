package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.InvertedColumn;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;

/** The variants that a facet counts. For one thread. */
final class FacetDomain {
    /** About how many steps through a field's sets take the time of reading one variant's values from its column. */
    private static final int STEPS_PER_READ = 40;

    private final FixedBitSet variants;
    private final int size;
    private final Map<Integer, Integer> counted;
    private final boolean remembers;
    private final Map<InvertedColumn, InvertedColumn> knownSets = new HashMap<>();
    private final Map<InvertedColumn, int[]> knownCounts = new HashMap<>();

    private FacetDomain(FixedBitSet variants, Map<Integer, Integer> counted, boolean remembers) {
        this.variants = variants;
        this.size = variants.cardinality();
        this.counted = counted;
        this.remembers = remembers;
    }

    static FacetDomain of(FixedBitSet variants) {
        return of(variants, Map.of());
    }

    /** {@code counted} has, for some ordinals of the facet's column, the products outside these variants that count too. */
    static FacetDomain of(FixedBitSet variants, Map<Integer, Integer> counted) {
        return new FacetDomain(variants, counted, false);
    }

    /** One that keeps each column's sets and counts, for fields that are counted twice. */
    static FacetDomain remembering(FixedBitSet variants) {
        return new FacetDomain(variants, Map.of(), true);
    }

    FixedBitSet variants() {
        return variants;
    }

    boolean countsOthers() {
        return !counted.isEmpty();
    }

    /** The column inverted: the catalog's own copy, or for a few matches a new one of just those, whichever is less work. */
    InvertedColumn setsOf(ColumnReader column) throws IOException {
        InvertedColumn whole = column.sets();
        InvertedColumn sets = knownSets.get(whole);
        if (sets == null) {
            sets = (long) size * STEPS_PER_READ < whole.cost() ? InvertedColumn.of(column, variants, size) : whole;
            if (remembers) {
                knownSets.put(whole, sets);
            }
        }
        return sets;
    }

    /** A new array of the products of each value, from the sets that {@link #setsOf} gave. */
    int[] counts(InvertedColumn sets, Grouping grouping) {
        int[] counts = remembers
                ? knownCounts
                        .computeIfAbsent(sets, _ -> sets.counts(variants, grouping))
                        .clone()
                : sets.counts(variants, grouping);
        counted.forEach((value, products) -> counts[value] += products);
        return counts;
    }
}
