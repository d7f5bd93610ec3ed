package dev.aisle.store.publication;

import static java.util.Objects.requireNonNull;

import dev.aisle.store.object.FolderTree;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.object.Transfers;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The local copies of published files. A file is fetched and verified once, reference-counted by its checkouts, and
 * deleted with the last of them: to fetch only what is new, check the next publication out before closing the last. The
 * files of a folder store are verified where they are and never copied. Thread-safe.
 */
public final class FileCache implements Closeable {
    private final ObjectStore store;
    private final Path directory;
    private final CacheAllocator allocator;
    private final Map<ObjectKey, CachedFile> files = new HashMap<>();
    private final AtomicLong names = new AtomicLong();

    /** Works in a new directory inside {@code scratch}, which {@link #close} removes. */
    public FileCache(ObjectStore store, Path scratch) throws IOException {
        this(store, scratch, CacheLimits.DISK);
    }

    /** The same, within limits. */
    public FileCache(ObjectStore store, Path scratch, CacheLimits limits) throws IOException {
        this.store = store;
        try {
            this.directory = Files.createTempDirectory(Files.createDirectories(scratch), "aisle-")
                    .toAbsolutePath();
        } catch (IOException e) {
            new TemporaryFolder(scratch).throwIfFull(e);
            throw new IOException(
                    "cannot make a working folder in " + scratch + "; make it writable, or free some space", e);
        }
        this.allocator = new CacheAllocator(directory, limits);
    }

    /**
     * Makes a directory that holds the files of a manifest's catalog under their names. The caller closes it.
     *
     * @throws IOException if a file is missing, damaged or out of reach, or has no room; nothing is left behind
     */
    public Checkout checkout(IndexName index, Manifest manifest) throws IOException {
        return checkout(index, manifest.contents().files());
    }

    /** The same for any files of an index. */
    public Checkout checkout(IndexName index, List<PublishedFile> wanted) throws IOException {
        Path target = Files.createDirectory(directory.resolve(index + "-" + names.incrementAndGet()));
        var held = new LinkedHashMap<PublishedFile, CachedFile>();
        // Small files are replaced soonest, so they go first, before clean-up can take them from a slow reader.
        List<PublishedFile> smallFirst = wanted.stream()
                .sorted(Comparator.comparingLong(PublishedFile::size))
                .toList();
        var checkout = new Checkout(this, target, held);
        try {
            hold(index, smallFirst, held);
            Transfers.map(smallFirst, file -> requireNonNull(held.get(file)).linkInto(target, file));
            return checkout;
        } catch (IOException | RuntimeException e) {
            checkout.close();
            new TemporaryFolder(directory).throwIfFull(e);
            throw e;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        for (CachedFile file : files.values()) {
            file.deleteCopy();
        }
        files.clear();
        FolderTree.delete(directory);
    }

    private synchronized void hold(IndexName index, List<PublishedFile> wanted, Map<PublishedFile, CachedFile> held)
            throws IOException {
        var missing = new HashMap<ObjectKey, Long>();
        wanted.forEach(file -> missing.put(StoreLayout.file(index, file), file.size()));
        missing.keySet()
                .removeIf(key -> files.containsKey(key) || store.localFile(key).isPresent());
        allocator.require(
                index, missing.values().stream().mapToLong(Long::longValue).sum());
        for (PublishedFile file : wanted) {
            ObjectKey key = StoreLayout.file(index, file);
            CachedFile cached = files.get(key);
            if (cached == null) {
                cached = new CachedFile(store, key, file.size(), allocator);
                files.put(key, cached);
            }
            cached.holders++;
            held.put(file, cached);
        }
    }

    synchronized void release(CachedFile file) throws IOException {
        if (--file.holders == 0 && files.remove(file.key(), file)) {
            file.deleteCopy();
        }
    }
}
