package dev.aisle.engine;

import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.EmbeddingModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A model whose answers can be foreseen: each word is a random direction, and a few words share theirs. */
public final class TestingModel implements EmbeddingModel, Embedder {
    private static final Map<String, String> SAME = Map.of("couch", "sofa", "settee", "sofa", "lantern", "lamp");

    private final List<String> embedded = new ArrayList<>();

    public static float[] vectorOf(String text) {
        float[] sum = new float[DIMENSIONS];
        for (String word : text.toLowerCase(Locale.ROOT).split("\\W+", -1)) {
            var random = new Random(SAME.getOrDefault(word, word).hashCode() * 0x9E3779B97F4A7C15L);
            for (int i = 0; i < DIMENSIONS; i++) {
                sum[i] += (float) random.nextGaussian();
            }
        }
        return sum;
    }

    /** The texts that were embedded since the last call. */
    public synchronized List<String> takeTexts() {
        List<String> texts = List.copyOf(embedded);
        embedded.clear();
        return texts;
    }

    @Override
    public String name() {
        return "all-minilm-l6-v2-q";
    }

    @Override
    public Embedder load() {
        return this;
    }

    @Override
    public synchronized float[] embed(String text) {
        embedded.add(text);
        return vectorOf(text);
    }

    @Override
    public void close() {}
}
