package dev.aisle.functions.lambda;

import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.EmbeddingModel;

/** Stands for a builder that has the model, which the handler under test has not. All texts mean the same to it. */
final class UniformModel implements EmbeddingModel, Embedder {
    @Override
    public String name() {
        return "all-minilm-l6-v2-q";
    }

    @Override
    public Embedder load() {
        return this;
    }

    @Override
    public float[] embed(String text) {
        float[] vector = new float[DIMENSIONS];
        vector[0] = 1;
        return vector;
    }

    @Override
    public void close() {}
}
