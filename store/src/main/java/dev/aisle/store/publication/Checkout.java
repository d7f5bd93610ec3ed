package dev.aisle.store.publication;

import dev.aisle.store.object.FolderTree;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A local directory with links to the verified files of one publication. Its owner may add files and remove links,
 * but must not write through one. Closing removes the directory, and the cached files that no other checkout uses.
 */
public final class Checkout implements Closeable {
    private final FileCache cache;
    private final Path directory;
    private final Map<PublishedFile, CachedFile> held;
    private final AtomicBoolean closed = new AtomicBoolean();

    Checkout(FileCache cache, Path directory, Map<PublishedFile, CachedFile> held) {
        this.cache = cache;
        this.directory = directory;
        this.held = held;
    }

    public Path directory() {
        return directory;
    }

    @Override
    public void close() throws IOException {
        if (closed.compareAndSet(false, true)) {
            for (CachedFile file : held.values()) {
                cache.release(file);
            }
            FolderTree.delete(directory);
        }
    }

    /** The published file of that name, if {@code path} still links to it. A build may reuse a name for a new file. */
    Optional<PublishedFile> carriedOver(String name, Path path) throws IOException {
        for (var entry : held.entrySet()) {
            if (entry.getKey().name().equals(name)
                    && Files.isSameFile(path, entry.getValue().path())) {
                return Optional.of(entry.getKey());
            }
        }
        return Optional.empty();
    }
}
