package dev.aisle.store.publication;

import java.util.function.LongFunction;

/**
 * How much a {@link FileCache} may hold. What does not fit the disk goes to files in memory.
 *
 * @param inAll bytes on disk and in memory together
 * @param shortage given the bytes that would be needed, says how they compare and what to do
 */
public record CacheLimits(long onDisk, long inAll, LongFunction<String> shortage) {
    /** The disk, for as long as it lasts. */
    public static final CacheLimits DISK = new CacheLimits(Long.MAX_VALUE, Long.MAX_VALUE, bytes -> bytes + " bytes");
}
