package dev.aisle.builder.feed.mapping;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * A set of strings held as 64-bit hashes outside the heap, in 11 to 21 bytes each. Two strings are taken for one about
 * once in 400,000 sets of ten million. For one thread.
 */
public final class KeySet {
    private static final long FREE = 0;

    private long slots = 1 << 4;
    private MemorySegment table = Arena.ofAuto().allocate(JAVA_LONG, slots);
    private long size;

    /** Returns whether the key is new. */
    public boolean add(String key) {
        long hash = hash(key);
        long slot = slotOf(hash);
        if (table.getAtIndex(JAVA_LONG, slot) == hash) {
            return false;
        }
        table.setAtIndex(JAVA_LONG, slot, hash);
        if (++size > slots / 4 * 3) {
            grow();
        }
        return true;
    }

    public boolean contains(String key) {
        return size > 0 && table.getAtIndex(JAVA_LONG, slotOf(hash(key))) != FREE;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** FNV-1a with a final mix, and never zero. Derived ids hold part of it, so it must not change. */
    static long hash(String key) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x100000001b3L;
        }
        hash = (hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L;
        hash ^= hash >>> 32;
        return hash == FREE ? 1 : hash;
    }

    private long slotOf(long hash) {
        for (long slot = hash & (slots - 1); ; slot = (slot + 1) & (slots - 1)) {
            long held = table.getAtIndex(JAVA_LONG, slot);
            if (held == FREE || held == hash) {
                return slot;
            }
        }
    }

    private void grow() {
        MemorySegment old = table;
        slots *= 2;
        table = Arena.ofAuto().allocate(JAVA_LONG, slots);
        for (long slot = 0; slot < slots / 2; slot++) {
            long hash = old.getAtIndex(JAVA_LONG, slot);
            if (hash != FREE) {
                table.setAtIndex(JAVA_LONG, slotOf(hash), hash);
            }
        }
    }
}
