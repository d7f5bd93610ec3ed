package dev.aisle.engine.search.execute.rank;

import java.io.IOException;

/** The relevance of single variants. Ascending reads are the cheapest. For one thread. */
@FunctionalInterface
public interface Scores {
    float of(int doc) throws IOException;
}
