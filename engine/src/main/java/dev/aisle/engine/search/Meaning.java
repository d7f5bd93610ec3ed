package dev.aisle.engine.search;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.rank.SemanticSimilarity;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.ProductText;
import dev.aisle.engine.semantic.VectorSimilarity;
import dev.aisle.engine.semantic.Vectors;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The semantic side of one search. The model runs only once something depends on it. For one thread. */
final class Meaning {
    /** A full match with this share has the words in its title or brand, and the model would only blur its rank. */
    private static final float CLEAR = 0.7f;

    private final Vectors vectors;
    private final Embedder embedder;
    private final String words;
    private final String like;
    private final float threshold;
    private final Map<String, VectorSimilarity> similarities = new HashMap<>();

    private Meaning(Vectors vectors, Embedder embedder, String words, SearchRequest request) {
        this.vectors = vectors;
        this.embedder = embedder;
        this.words = words.strip();
        this.like = request.wording().like().strip();
        this.threshold = request.partial().semanticThreshold();
    }

    /** Null if this search goes by words alone. It takes the words as they are searched for, so after a correction. */
    static @Nullable Meaning of(View view, SearchRequest request, Reading reading, @Nullable Embedder embedder) {
        Vectors vectors = view.catalog().vectors();
        Boolean asked = request.partial().semantic();
        if (Boolean.TRUE.equals(asked) && vectors == null) {
            throw new InvalidInputException(
                    "enable_semantic_search", "needs an index that was built with the setting \"semantic\": true");
        }
        // One field cannot be taken out of a vector.
        boolean wanted = asked != null
                ? asked
                : request.wording().searchedFields().isEmpty()
                        && !ProductText.drawsOn(
                                new FieldPatterns(request.wording().excludedFields()));
        String words = reading.match().tokens().isEmpty() ? "" : reading.match().text();
        boolean hasText = !words.isEmpty() || !request.wording().like().isBlank();
        return wanted && hasText && vectors != null && embedder != null
                ? new Meaning(vectors, embedder, words, request)
                : null;
    }

    /** A new set of the candidates that are near the words, or without any, near {@code like}. */
    FixedBitSet near(FixedBitSet candidates) throws IOException {
        return similarityTo(words.isEmpty() ? like : words).above(threshold, candidates);
    }

    SemanticSimilarity closeness(Tier tier) {
        String text = (words + " " + like).strip();
        if (!tier.isFull() || !like.isEmpty()) {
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
