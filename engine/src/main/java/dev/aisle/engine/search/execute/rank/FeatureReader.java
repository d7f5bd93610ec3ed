package dev.aisle.engine.search.execute.rank;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Feature}, prepared for one query. The pruner relies on the two bounds: one that is too low loses hits,
 * while one that is too high only costs time. For one thread.
 *
 * @param value null if the feature is 0 for every variant
 * @param max at least the value of every variant within the bounds
 * @param candidateMax a tighter bound for one variant, before its title's structure is read; null if there is none
 */
record FeatureReader(
        @Nullable Value value, Max max, @Nullable Value candidateMax) {
    static final FeatureReader ZERO = new FeatureReader(null, _ -> 0, null);

    FeatureReader(Value value, Max max) {
        this(value, max, null);
    }

    interface Value {
        /** {@code earlier} is the feature vector, filled up to this feature. */
        float of(Candidate hit, float[] earlier) throws IOException;
    }

    interface Max {
        float of(PartitionBounds bounds);
    }
}
