package dev.aisle.engine.search.execute.rank;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Fills feature vectors for one query, with a variant's features or with upper bounds of them. For one thread. */
final class FeatureExtractor {
    private final @Nullable FeatureReader[] readers = new FeatureReader[Feature.COUNT];

    FeatureExtractor(ScoringContext context, ScoringQuery query) throws IOException {
        Feature[] features = Feature.values();
        for (int feature = 0; feature < Feature.COUNT; feature++) {
            readers[feature] = features[feature].reader(context, query);
        }
    }

    /** Fills the vector with the features of a candidate whose title's structure has been read, and returns it. */
    float[] extract(Candidate candidate, float[] vector) throws IOException {
        for (int feature = 0; feature < Feature.COUNT; feature++) {
            FeatureReader reader = readers[feature];
            vector[feature] = reader == null ? 0 : reader.value().of(candidate, vector);
        }
        return vector;
    }

    /** Fills the vector with each feature's maximum over a partition, and returns it. */
    float[] maxima(PartitionBounds bounds, float[] vector) {
        for (int feature = 0; feature < Feature.COUNT; feature++) {
            FeatureReader reader = readers[feature];
            vector[feature] = reader == null ? 0 : reader.max().of(bounds);
        }
        return vector;
    }

    /** Turns a partition's maxima into those of one of its variants, and returns them. It may be called for each in turn. */
    float[] tighten(Candidate candidate, float[] maxima) {
        for (int feature = 0; feature < Feature.COUNT; feature++) {
            FeatureReader reader = readers[feature];
            if (reader != null && reader.candidateMax() != null) {
                maxima[feature] = reader.candidateMax().of(candidate);
            }
        }
        return maxima;
    }
}
