package dev.aisle.builder.feed;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.file.KeyDigest;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/**
 * The ids met so far, as 127 bits of a hash in an open-addressed table outside the heap. It costs 21 to 43 bytes
 * an id however long the ids are. Only the thread that made it may use it.
 */
@SuppressWarnings("MustBeClosedChecker") // grow() closes each arena but the last, and close() that one.
final class SeenIds implements AutoCloseable {
    private static final long FREE = 0;

    private final MessageDigest digest = KeyDigest.create();
    private Arena arena = Arena.ofConfined();
    private long slots = 1 << 10;
    private MemorySegment table = arena.allocate(JAVA_LONG, 2 * slots);
    private long size;

    /** Returns whether the id is new. */
    boolean add(String id) {
        ByteBuffer hash = ByteBuffer.wrap(digest.digest(id.getBytes(UTF_8)));
        if (!insert(hash.getLong() | 1, hash.getLong())) {
            return false;
        }
        if (++size > slots / 4 * 3) {
            grow();
        }
        return true;
    }

    private boolean insert(long high, long low) {
        for (long slot = low & (slots - 1); ; slot = (slot + 1) & (slots - 1)) {
            long held = table.getAtIndex(JAVA_LONG, 2 * slot);
            if (held == FREE) {
                table.setAtIndex(JAVA_LONG, 2 * slot, high);
                table.setAtIndex(JAVA_LONG, 2 * slot + 1, low);
                return true;
            }
            if (held == high && table.getAtIndex(JAVA_LONG, 2 * slot + 1) == low) {
                return false;
            }
        }
    }

    private void grow() {
        Arena oldArena = arena;
        MemorySegment old = table;
        long oldSlots = slots;
        try (oldArena) {
            arena = Arena.ofConfined();
            slots *= 2;
            table = arena.allocate(JAVA_LONG, 2 * slots);
            for (long slot = 0; slot < oldSlots; slot++) {
                long high = old.getAtIndex(JAVA_LONG, 2 * slot);
                if (high != FREE) {
                    insert(high, old.getAtIndex(JAVA_LONG, 2 * slot + 1));
                }
            }
        }
    }

    @Override
    public void close() {
        arena.close();
    }
}
