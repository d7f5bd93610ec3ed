package dev.aisle.store.publication;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gives each copy its place, on disk while that has room and else in memory. Guarded by its cache. */
final class CacheAllocator {
    /** A quarter of the descriptors that Lambda allows. */
    private static final int MOST_IN_MEMORY = 256;

    /** Large files leave this share of the disk to small ones, which are many and would use the descriptors up. */
    private static final int SHARE_FOR_SMALL_FILES = 8;

    private static final long SMALL_BYTES = 4 << 20;

    private final Path directory;
    private final CacheLimits room;
    private long names;
    private long bytes;
    private long bytesOnDisk;
    private int inMemory;

    /** Where a copy goes. Closing it deletes the copy and frees its room. */
    record Place(Path path, Closeable release) implements Closeable {
        @Override
        public void close() throws IOException {
            release.close();
        }
    }

    CacheAllocator(Path directory, CacheLimits room) {
        this.directory = directory;
        this.room = room;
    }

    /** Throws unless this many more bytes may be held. */
    void require(IndexName index, long more) throws IOException {
        if (bytes + more > room.inAll()) {
            throw new IOException("there is no room for the new files of index " + index
                    + ": with those in use they need " + room.shortage().apply(bytes + more));
        }
    }

    Place take(long size) throws IOException {
        long disk = size <= SMALL_BYTES ? room.onDisk() : room.onDisk() - room.onDisk() / SHARE_FOR_SMALL_FILES;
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
