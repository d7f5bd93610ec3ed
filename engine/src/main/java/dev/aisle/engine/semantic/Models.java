package dev.aisle.engine.semantic;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.apache.lucene.util.IOUtils;

/** The installed embedding models. Each is loaded on first use, and stays until this is closed. Thread-safe. */
public final class Models implements Closeable {
    private final Iterable<EmbeddingModel> offered;
    private final Map<String, Embedder> loaded = new HashMap<>();

    public Models(Iterable<EmbeddingModel> offered) {
        this.offered = offered;
    }

    /** Those on the class path, which is not searched before a model is asked for. */
    public static Models installed() {
        return new Models(ServiceLoader.load(EmbeddingModel.class, EmbeddingModel.class.getClassLoader()));
    }

    /** Finds a model without loading it. */
    public synchronized EmbeddingModel require(String name) throws MissingModelException {
        for (EmbeddingModel model : offered) {
            if (model.name().equals(name)) {
                return model;
            }
        }
        throw new MissingModelException(name);
    }

    /** Shared: do not close it. */
    public synchronized Embedder embedder(String name) throws IOException {
        Embedder embedder = loaded.get(name);
        if (embedder == null) {
            embedder = require(name).load();
            loaded.put(name, embedder);
        }
        return embedder;
    }

    @Override
    public synchronized void close() throws IOException {
        try {
            IOUtils.close(loaded.values());
        } finally {
            loaded.clear();
        }
    }
}
