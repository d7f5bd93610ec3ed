package dev.aisle.engine.search.execute.rank;

import java.io.IOException;

/** How near a variant's embedding is to the query's. */
@FunctionalInterface
public interface SemanticSimilarity {
    /** At most 1. {@code words} is the variant's {@link Feature#WORDS}. Ascending reads are the cheapest. */
    float of(int doc, float words) throws IOException;
}
