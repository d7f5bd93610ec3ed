package dev.aisle.engine.semantic;

import java.io.Closeable;
import java.io.IOException;

/** A loaded embedding model. Thread-safe until closed; each call uses one core. */
public interface Embedder extends Closeable {
    int DIMENSIONS = 384;

    /** A vector of {@link #DIMENSIONS} numbers, of any magnitude, which depends on the text alone. */
    float[] embed(String text) throws IOException;
}
