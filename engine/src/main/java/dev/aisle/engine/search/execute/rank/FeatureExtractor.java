package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.search.execute.rank.FeatureReader.Value;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Makes one query's feature vectors, of a variant's values or of upper bounds. Every method fills and returns the same
 * array. For one thread.
 */
final class FeatureExtractor {
    private final float[] vector = new float[Feature.COUNT];
    private final FeatureReader.Max[] maxima = new FeatureReader.Max[Feature.COUNT];
    private final @Nullable Value[] values = new Value[Feature.COUNT];
    private final @Nullable Value[] candidateMaxima = new Value[Feature.COUNT];

    FeatureExtractor(ScoringContext context, ScoringQuery query) throws IOException {
        Feature[] features = Feature.values();
        for (int feature = 0; feature < Feature.COUNT; feature++) {
            FeatureReader reader = features[feature].reader(context, query);
            maxima[feature] = reader.max();
            values[feature] = reader.value();
            candidateMaxima[feature] = reader.candidateMax();
        }
    }

    /** The features of a candidate whose title's structure has been read. */
    float[] extract(Candidate candidate) throws IOException {
        return fill(values, candidate);
    }

    /** Each feature's maximum over a partition. */
    float[] maxima(PartitionBounds bounds) {
        for (int feature = 0; feature < Feature.COUNT; feature++) {
            vector[feature] = maxima[feature].of(bounds);
        }
        return vector;
    }

    /** After {@link #maxima}, the tighter maxima of each of the partition's variants in turn. */
    float[] tighten(Candidate candidate) throws IOException {
        return fill(candidateMaxima, candidate);
    }

    /**
     * The loop is unrolled so that each feature has a call site of its own, where the JIT can inline it. One megamorphic
     * site makes a whole search about 8% slower. Further features need no line here.
     */
    private float[] fill(@Nullable Value[] readers, Candidate hit) throws IOException {
        vector[0] = readers[0] == null ? vector[0] : readers[0].of(hit, vector);
        vector[1] = readers[1] == null ? vector[1] : readers[1].of(hit, vector);
        vector[2] = readers[2] == null ? vector[2] : readers[2].of(hit, vector);
        vector[3] = readers[3] == null ? vector[3] : readers[3].of(hit, vector);
        vector[4] = readers[4] == null ? vector[4] : readers[4].of(hit, vector);
        vector[5] = readers[5] == null ? vector[5] : readers[5].of(hit, vector);
        vector[6] = readers[6] == null ? vector[6] : readers[6].of(hit, vector);
        vector[7] = readers[7] == null ? vector[7] : readers[7].of(hit, vector);
        vector[8] = readers[8] == null ? vector[8] : readers[8].of(hit, vector);
        for (int i = 9; i < Feature.COUNT; i++) {
            vector[i] = readers[i] == null ? vector[i] : readers[i].of(hit, vector);
        }
        return vector;
    }
}
