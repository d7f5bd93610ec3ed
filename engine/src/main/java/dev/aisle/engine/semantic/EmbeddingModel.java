package dev.aisle.engine.semantic;

import java.io.IOException;

/** An embedding model, offered through {@link java.util.ServiceLoader}. Making one must cost nothing. */
public interface EmbeddingModel {
    /** Stored in the index. Two models may share a name only if they give the same vectors. */
    String name();

    /** May take a second, and hundreds of megabytes until the embedder is closed. */
    Embedder load() throws IOException;
}
