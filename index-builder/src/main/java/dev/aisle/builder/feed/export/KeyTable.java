package dev.aisle.builder.feed.export;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.file.KeyDigest;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/**
 * A map from text to a number that remembers the order of its keys. It holds 128 bits of a hash for each key, outside
 * the heap, in 32 to 64 bytes however long the key is. For one thread.
 */
@SuppressWarnings("MustBeClosedChecker") // grow() closes each arena but the last, and close() that one.
final class KeyTable implements AutoCloseable {
    private static final int LONGS_AN_ENTRY = 3;

    private final MessageDigest digest = KeyDigest.create();
    private Arena arena = Arena.ofConfined();
    private long capacity = 1 << 9;
    private MemorySegment entries = arena.allocate(JAVA_LONG, LONGS_AN_ENTRY * capacity);
    /** Open-addressed and at most half full. A slot holds the number of an entry plus one, or zero. */
    private MemorySegment slots = arena.allocate(JAVA_INT, 2 * capacity);

    private int size;

    int size() {
        return size;
    }

    /** The number of the key's entry, counted from 0, or -1. */
    int find(String key) {
        ByteBuffer hash = hash(key);
        return slots.getAtIndex(JAVA_INT, slot(hash.getLong(), hash.getLong())) - 1;
    }

    /** The number of the key's entry. A new one begins with the value {@code initial}. */
    int findOrAdd(String key, long initial) {
        if (size == capacity) {
            grow();
        }
        ByteBuffer hash = hash(key);
        long high = hash.getLong();
        long low = hash.getLong();
        long slot = slot(high, low);
        if (slots.getAtIndex(JAVA_INT, slot) == 0) {
            entries.setAtIndex(JAVA_LONG, index(size, 0), high);
            entries.setAtIndex(JAVA_LONG, index(size, 1), low);
            setValue(size, initial);
            slots.setAtIndex(JAVA_INT, slot, ++size);
        }
        return slots.getAtIndex(JAVA_INT, slot) - 1;
    }

    long value(int entry) {
        return part(entry, 2);
    }

    void setValue(int entry, long value) {
        entries.setAtIndex(JAVA_LONG, index(entry, 2), value);
    }

    /** The slot that holds the hash, or else the free one where it belongs. */
    private long slot(long high, long low) {
        long mask = 2 * capacity - 1;
        for (long slot = low & mask; ; slot = (slot + 1) & mask) {
            int entry = slots.getAtIndex(JAVA_INT, slot) - 1;
            if (entry < 0 || (part(entry, 0) == high && part(entry, 1) == low)) {
                return slot;
            }
        }
    }

    private void grow() {
        Arena oldArena = arena;
        try (oldArena) {
            arena = Arena.ofConfined();
            capacity *= 2;
            entries = arena.allocate(JAVA_LONG, LONGS_AN_ENTRY * capacity).copyFrom(entries);
            slots = arena.allocate(JAVA_INT, 2 * capacity);
            for (int entry = 0; entry < size; entry++) {
                slots.setAtIndex(JAVA_INT, slot(part(entry, 0), part(entry, 1)), entry + 1);
            }
        }
    }

    private long part(int entry, int part) {
        return entries.getAtIndex(JAVA_LONG, index(entry, part));
    }

    private static long index(int entry, int part) {
        return (long) LONGS_AN_ENTRY * entry + part;
    }

    private ByteBuffer hash(String key) {
        return ByteBuffer.wrap(digest.digest(key.getBytes(UTF_8)));
    }

    @Override
    public void close() {
        arena.close();
    }
}
