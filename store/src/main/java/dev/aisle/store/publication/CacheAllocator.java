package dev.aisle.store.publication;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Allocates space for a {@link FileCache}: on disk while there is room, then in memory. Guarded by the cache. */
final class CacheAllocator {
    /** A quarter of the descriptors that Lambda allows. */
    private static final int MOST_IN_MEMORY = 256;

    /** One part in this many of the disk is reserved for small files, which in memory would use up the descriptors. */
    private static final int SHARE_FOR_SMALL_FILES = 8;

    private static final long SMALL_BYTES = 4 << 20;

    private final Path directory;
    private final CacheLimits limits;
    private long names;
    private long bytes;
    private long bytesOnDisk;
    private int inMemory;

    /** Where a copy goes. Closing {@code release} deletes the copy and frees its room. */
    record Place(Path path, Closeable release) {}

    CacheAllocator(Path directory, CacheLimits limits) {
        this.directory = directory;
        this.limits = limits;
    }

    /** Throws unless this many more bytes may be held. */
    void require(IndexName index, long more) throws IOException {
        if (bytes + more > limits.inAll()) {
            throw new IOException("there is no room for the new files of index " + index
                    + ": with those in use they need " + limits.shortage().apply(bytes + more));
        }
    }

    Place take(long size) throws IOException {
        long disk = size <= SMALL_BYTES ? limits.onDisk() : limits.onDisk() - limits.onDisk() / SHARE_FOR_SMALL_FILES;
        Place place = bytesOnDisk + size <= disk ? onDisk(size) : inMemory(size);
        bytes += size;
        return place;
    }

    private Place onDisk(long size) {
        Path path = directory.resolve("file." + ++names);
        bytesOnDisk += size;
        return new Place(path, () -> {
            bytes -= size;
            bytesOnDisk -= size;
            Files.deleteIfExists(path);
        });
    }

    private Place inMemory(long size) throws IOException {
        if (inMemory == MOST_IN_MEMORY) {
            throw new IOException("the temporary folder is full, and " + MOST_IN_MEMORY
                    + " files are in memory already; give some indexes a stack of their own");
        }
        MemoryFile file = MemoryFile.create();
        inMemory++;
        return new Place(file.path(), () -> {
            bytes -= size;
            inMemory--;
            file.close();
        });
    }
}
