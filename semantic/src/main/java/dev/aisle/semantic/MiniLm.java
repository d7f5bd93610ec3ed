package dev.aisle.semantic;

import ai.djl.engine.EngineException;
import ai.onnxruntime.OrtException;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.EmbeddingModel;
import java.io.IOException;
import java.io.InputStream;

/** The sentence model all-MiniLM-L6-v2, with its weights in 8 bits. It was trained on English. */
public final class MiniLm implements EmbeddingModel {
    private static final String NAME = "all-minilm-l6-v2-q";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Embedder load() throws IOException {
        try (InputStream weights = resource(NAME + ".onnx");
                InputStream vocabulary = resource(NAME + "-tokenizer.json")) {
            return SentenceEmbedder.open(weights.readAllBytes(), vocabulary);
        } catch (OrtException | EngineException | LinkageError failure) {
            throw new IOException(
                    "cannot load the model " + NAME + " (" + failure + "); it needs Linux with glibc or macOS on"
                            + " Apple silicon, and a temporary folder with free space from which it may run native"
                            + " code. That folder is " + System.getProperty("java.io.tmpdir")
                            + "; set TMPDIR to use another",
                    failure);
        }
    }

    private static InputStream resource(String name) throws IOException {
        InputStream content = MiniLm.class.getResourceAsStream("/" + name);
        if (content == null) {
            throw new IOException("the class path lacks " + name + "; build Aisle again");
        }
        return content;
    }
}
