package dev.aisle.engine.semantic;

import java.util.Arrays;
import org.apache.lucene.util.FixedBitSet;

/** Each product's cosine similarity to one query. Immutable, and valid as long as its catalog is open. */
public final class VectorSimilarity {
    /** The most products that vector search adds to a search, ties aside: the k of k nearest neighbours. */
    static final int NEAREST = 1000;

    /** Binary quantization gives only a rough order, so it oversamples, and the 8-bit vectors rescore. */
    private static final int OVERSAMPLING = 4;

    private final Vectors vectors;
    private final QuantizedVector query;

    VectorSimilarity(Vectors vectors, QuantizedVector query) {
        this.vectors = vectors;
        this.query = query;
    }

    /** The cosine of a variant's product. */
    public float of(int doc) {
        return query.cosine(vectors.of(doc));
    }

    /**
     * A new set of the candidates that are at least this similar, from the {@value #NEAREST} nearest products. Products
     * that tie stay or go together, so the set does not depend on how the catalog lies in segments.
     */
    public FixedBitSet above(float threshold, FixedBitSet candidates) {
        return above(threshold, candidates, NEAREST);
    }

    /** The same from the {@code nearest} products. */
    public FixedBitSet above(float threshold, FixedBitSet candidates, int nearest) {
        int[] docs = HammingScan.of(query, vectors, candidates, OVERSAMPLING * nearest);
        float[] cosines = new float[docs.length];
        for (int i = 0; i < docs.length; i++) {
            cosines[i] = of(docs[i]);
        }
        float least = leastOfNearest(cosines, threshold, nearest);
        FixedBitSet near = new FixedBitSet(candidates.length());
        for (int i = 0; i < docs.length; i++) {
            if (cosines[i] >= least) {
                near.set(docs[i], vectors.endOfProduct(docs[i]));
            }
        }
        near.and(candidates);
        return near;
    }

    private static float leastOfNearest(float[] cosines, float threshold, int nearest) {
        float[] passing = new float[cosines.length];
        int count = 0;
        for (float cosine : cosines) {
            if (cosine >= threshold) {
                passing[count++] = cosine;
            }
        }
        if (count <= nearest) {
            return threshold;
        }
        Arrays.sort(passing, 0, count);
        return passing[count - nearest];
    }
}
