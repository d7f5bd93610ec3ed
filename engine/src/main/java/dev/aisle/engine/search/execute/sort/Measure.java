package dev.aisle.engine.search.execute.sort;

import java.io.IOException;

/** A number for each variant. Ascending reads are the cheapest. For one thread. */
@FunctionalInterface
interface Measure {
    /** NaN if the variant has none. */
    double of(int doc) throws IOException;
}
