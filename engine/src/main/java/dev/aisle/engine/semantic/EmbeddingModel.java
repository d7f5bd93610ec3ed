package dev.aisle.engine.semantic;

import java.io.IOException;

/** An embedding model, found through {@link java.util.ServiceLoader}. Its constructor must load nothing. */
public interface EmbeddingModel {
    /** Stored in the index. Two models may share a name only if they give the same vectors. */
    String name();

    /** May take a second, and hundreds of megabytes until the embedder is closed. */
    Embedder load() throws IOException;
}
