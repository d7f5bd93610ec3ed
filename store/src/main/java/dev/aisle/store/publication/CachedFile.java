package dev.aisle.store.publication;

import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One stored file on this machine: the store's own if it is a folder, else a copy that is fetched when first needed. */
final class CachedFile {
    private final ObjectStore store;
    private final ObjectKey key;
    private final Path path;
    private final CacheAllocator.@Nullable Place copy;
    private boolean verified;

    /** How many checkouts use the file. Guarded by the cache. */
    int holders;

    CachedFile(ObjectStore store, ObjectKey key, long size, CacheAllocator allocator) throws IOException {
        Optional<Path> original = store.localFile(key);
        this.store = store;
        this.key = key;
        this.copy = original.isPresent() ? null : allocator.take(size);
        this.path = copy == null ? original.orElseThrow() : copy.path();
    }

    ObjectKey key() {
        return key;
    }

    Path path() {
        return path;
    }

    /** Makes the verified file appear in a directory under its published name, and returns that path. */
    synchronized Path linkInto(Path directory, PublishedFile file) throws IOException {
        if (!verified) {
            fetchAndVerify(file);
            verified = true;
        }
        Path link = directory.resolve(file.name());
        try {
            return Files.createSymbolicLink(link, path);
        } catch (UnsupportedOperationException | FileSystemException noLinksHere) {
            return Files.copy(path, link);
        }
    }

    void deleteCopy() throws IOException {
        if (copy != null) {
            copy.release().close();
        }
    }

    private void fetchAndVerify(PublishedFile file) throws IOException {
        try {
            boolean whole = copy == null ? file.matches(path) : new Download(store, key, file).into(path);
            if (!whole) {
                throw new DamagedPublicationException(describe(file) + " does not match its checksum", null);
            }
        } catch (MissingObjectException | NoSuchFileException e) {
            throw new DamagedPublicationException(describe(file) + " is missing", e);
        } catch (AccessDeniedException e) {
            throw new IOException("cannot read " + describe(file) + ": permission denied; check its owner and mode", e);
        }
    }

    private String describe(PublishedFile file) {
        return file.name() + " (" + key + " in " + store.location() + ")";
    }
}
