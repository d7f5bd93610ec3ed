package dev.aisle.store.installation;

import dev.aisle.store.publication.CacheLimits;
import dev.aisle.store.publication.IndexName;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;

/**
 * The memory of a function that serves indexes, and the one rule for what fits into it.
 *
 * <p><b>The heap gets a quarter.</b> Whoever starts the function caps it at that, with {@code -Xmx}: Lambda's own
 * default is most of the memory, which leaves none for files. A further 256 MB are for the JVM itself. The rest must
 * hold every index, and the largest once more, since a new publication is mapped before the old one is let go.
 */
public record ServingMemory(int megabytes) {
    /** The most that Lambda gives a function. */
    private static final int MOST_MEGABYTES = 10_240;

    private static final int HEAP_SHARE = 4;
    private static final int RUNTIME_MEGABYTES = 256;
    private static final long MEGABYTE = 1 << 20;

    public ServingMemory {
        if (megabytes < 1) {
            throw new IllegalArgumentException("a function's memory must be 1 MB or more, not " + megabytes);
        }
    }

    /** Reads a number of megabytes, which the error calls {@code variable}. */
    public static ServingMemory parse(String variable, String value) {
        try {
            return new ServingMemory(Integer.parseInt(value));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    variable + " must be a number of megabytes such as 2048, not \"" + value + "\"", e);
        }
    }

    public int heapMegabytes() {
        return megabytes / HEAP_SHARE;
    }

    /** How many bytes of files may be held at once. */
    public long room() {
        return Math.max(0, megabytes - heapMegabytes() - RUNTIME_MEGABYTES) * MEGABYTE;
    }

    /** The limits on the files of a function whose temporary folder has this many bytes for them. */
    public CacheLimits cacheLimits(long onDisk) {
        return new CacheLimits(onDisk, room(), this::compare);
    }

    /** The room that indexes of these sizes need. */
    public static long needed(Map<IndexName, Long> sizes) {
        long all = sizes.values().stream().mapToLong(Long::longValue).sum();
        return sizes.isEmpty() ? 0 : all + Collections.max(sizes.values());
    }

    public boolean fits(Map<IndexName, Long> sizes) {
        return needed(sizes) <= room();
    }

    /** Says what is needed and what there is, and if that is too little, what to do. */
    public String compare(long needed) {
        String account = String.format(
                Locale.ROOT,
                "%,d MB of the %,d MB that a function of %,d MB has for indexes",
                Math.ceilDiv(needed, MEGABYTE),
                room() / MEGABYTE,
                megabytes);
        return needed <= room() ? account : account + "; " + remedy(needed);
    }

    private static String remedy(long needed) {
        long outsideHeap = Math.ceilDiv(needed, MEGABYTE) + RUNTIME_MEGABYTES;
        long enough = Math.ceilDiv(outsideHeap * HEAP_SHARE, HEAP_SHARE - 1);
        String less = "leave long fields out of the feed, turn semantic search off,"
                + " or give some indexes a stack of their own";
        return enough > MOST_MEGABYTES
                ? "no function is large enough, so " + less
                : "run 'aisle deploy --search-memory " + enough + " --write-memory " + enough + "', or " + less;
    }
}
