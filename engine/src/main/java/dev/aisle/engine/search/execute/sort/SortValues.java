package dev.aisle.engine.search.execute.sort;

import java.io.IOException;

/** A number for each variant, to sort by. Ascending reads are the cheapest. For one thread. */
@FunctionalInterface
public interface SortValues {
    /** NaN if the variant has none. */
    double of(int doc) throws IOException;
}
