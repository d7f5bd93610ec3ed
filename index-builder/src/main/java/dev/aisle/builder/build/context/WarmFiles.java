package dev.aisle.builder.build.context;

import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.PublishedFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps each index's files on this machine between builds, so that a build fetches only new ones. Thread-safe. */
public final class WarmFiles implements Closeable {
    private final FileCache cache;
    private final Map<Slot, Checkout> held = new HashMap<>();

    private record Slot(IndexName index, BuildContext.Use use) {}

    public WarmFiles(ObjectStore store, Path scratch) throws IOException {
        cache = new FileCache(store, scratch);
    }

    public synchronized Checkout checkout(IndexName index, BuildContext.Use use, List<PublishedFile> files)
            throws IOException {
        try (Checkout _ = held.put(new Slot(index, use), cache.checkout(index, files))) {
            return cache.checkout(index, files);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        held.clear();
        cache.close();
    }
}
