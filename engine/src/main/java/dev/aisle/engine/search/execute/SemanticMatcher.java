package dev.aisle.engine.search.execute;

import dev.aisle.engine.search.execute.rank.SemanticSimilarity;
import dev.aisle.engine.search.plan.Interpretation;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.VectorSimilarity;
import dev.aisle.engine.semantic.Vectors;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.util.FixedBitSet;

/** The semantic side of one search. The query is embedded only when a match or a score depends on it. For one thread. */
final class SemanticMatcher {
    /** A full match with this share has the words in its title or brand, and the model would only blur its rank. */
    private static final float CLEAR = 0.7f;

    private final Vectors vectors;
    private final Embedder embedder;
    private final Interpretation.Semantic query;
    private final Map<String, VectorSimilarity> similarities = new HashMap<>();

    SemanticMatcher(Shard shard, Interpretation.Semantic query) {
        this.vectors = Objects.requireNonNull(shard.context().catalog().vectors());
        this.embedder = Objects.requireNonNull(shard.embedder());
        this.query = query;
    }

    /** A new set of the candidates that are near the words, or without any, near {@code like}. */
    FixedBitSet near(FixedBitSet candidates) throws IOException {
        return similarityTo(query.words().isEmpty() ? query.like() : query.words())
                .above(query.threshold(), candidates);
    }

    SemanticSimilarity similarity(Tier tier) {
        String text = (query.words() + " " + query.like()).strip();
        if (!tier.isFull() || !query.like().isEmpty()) {
            return (doc, _) -> similarityTo(text).of(doc);
        }
        return (doc, share) ->
                share >= CLEAR ? 0 : (1 - share / CLEAR) * similarityTo(text).of(doc);
    }

    private VectorSimilarity similarityTo(String text) throws IOException {
        VectorSimilarity similarity = similarities.get(text);
        if (similarity == null) {
            similarity = vectors.similarityTo(text, embedder);
            similarities.put(text, similarity);
        }
        return similarity;
    }
}
