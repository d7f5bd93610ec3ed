package dev.aisle.builder.spill;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * A set of strings, or a map from strings to longs, outside the heap: open addressing with linear probing, in a table
 * that doubles when it is three quarters full. It stores a hash in place of each key, so a key costs the same however
 * long it is, and the keys cannot be listed. Only the thread that made it may use it.
 */
@SuppressWarnings("MustBeClosedChecker") // grow() closes each arena but the last, and close() that one.
public final class OffHeapHashTable implements AutoCloseable {
    /** What {@link #get} and {@link #put} return for a key that the table did not hold. */
    public static final long ABSENT = -1;

    private static final long FREE = 0;

    private final int hashLongs;
    private final int slotLongs;
    private Arena arena;
    private MemorySegment table;
    private long slots = 1 << 4;
    private long size;

    private OffHeapHashTable(int hashLongs, int valueLongs) {
        this.hashLongs = hashLongs;
        this.slotLongs = hashLongs + valueLongs;
        arena = newArena();
        table = arena.allocate(JAVA_LONG, slots * slotLongs);
    }

    /** A set of 127-bit hashes, at 21 to 43 bytes a key. The caller closes it. */
    public static OffHeapHashTable set() {
        return new OffHeapHashTable(2, 0);
    }

    /** A map from 127-bit hashes, at 32 to 64 bytes a key. The caller closes it. */
    public static OffHeapHashTable map() {
        return new OffHeapHashTable(2, 1);
    }

    /**
     * A set of 64-bit hashes, at 11 to 21 bytes a key, which the garbage collector frees. Among ten million keys, the
     * chance that any two are taken for one is about 1 in 400,000.
     */
    public static OffHeapHashTable compactSet() {
        return new OffHeapHashTable(1, 0);
    }

    /** Returns whether the key is new. */
    public boolean add(String key) {
        long before = size;
        insert(hash(key));
        return size > before;
    }

    public boolean contains(String key) {
        return size > 0 && at(find(hash(key))) != FREE;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The key's value in a {@link #map}, or {@link #ABSENT}. */
    public long get(String key) {
        long slot = find(hash(key));
        return at(slot) == FREE ? ABSENT : at(slot + hashLongs);
    }

    /** Sets the key's value in a {@link #map}, and returns the one that it replaces, or {@link #ABSENT}. */
    public long put(String key, long value) {
        long before = size;
        long index = insert(hash(key)) + hashLongs;
        long replaced = size > before ? ABSENT : at(index);
        table.setAtIndex(JAVA_LONG, index, value);
        return replaced;
    }

    /** FNV-1a with a final mix, and never zero. Ids that feeds derive hold part of it, so it must not change. */
    public static long hash64(String key) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x100000001b3L;
        }
        hash = (hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L;
        hash ^= hash >>> 32;
        return hash == FREE ? 1 : hash;
    }

    /** The first long is never {@link #FREE}, and the last picks the slot. In a compact set they are the same one. */
    private record Hash(long first, long last) {}

    private Hash hash(String key) {
        if (hashLongs == 1) {
            long hash = hash64(key);
            return new Hash(hash, hash);
        }
        long[] hash = StringHelper.murmurhash3_x64_128(new BytesRef(key.getBytes(UTF_8)));
        return new Hash(hash[0] | 1, hash[1]);
    }

    /** Where the slot begins that holds the hash, or else the free slot where it belongs. */
    private long find(Hash hash) {
        for (long probe = hash.last(); ; probe++) {
            long slot = (probe & (slots - 1)) * slotLongs;
            if (at(slot) == FREE || (at(slot) == hash.first() && at(slot + hashLongs - 1) == hash.last())) {
                return slot;
            }
        }
    }

    private long insert(Hash hash) {
        long slot = find(hash);
        if (at(slot) == FREE) {
            if (++size > slots / 4 * 3) {
                grow();
                slot = find(hash);
            }
            table.setAtIndex(JAVA_LONG, slot, hash.first());
            table.setAtIndex(JAVA_LONG, slot + hashLongs - 1, hash.last());
        }
        return slot;
    }

    private void grow() {
        Arena oldArena = arena;
        MemorySegment old = table;
        try {
            arena = newArena();
            slots *= 2;
            table = arena.allocate(JAVA_LONG, slots * slotLongs);
            for (long slot = 0; slot < slots / 2 * slotLongs; slot += slotLongs) {
                var hash = new Hash(old.getAtIndex(JAVA_LONG, slot), old.getAtIndex(JAVA_LONG, slot + hashLongs - 1));
                if (hash.first() != FREE) {
                    MemorySegment.copy(
                            old, slot * Long.BYTES, table, find(hash) * Long.BYTES, (long) slotLongs * Long.BYTES);
                }
            }
        } finally {
            free(oldArena);
        }
    }

    private long at(long index) {
        return table.getAtIndex(JAVA_LONG, index);
    }

    private Arena newArena() {
        return hashLongs == 1 ? Arena.ofAuto() : Arena.ofConfined();
    }

    private void free(Arena used) {
        if (hashLongs > 1) {
            used.close();
        }
    }

    @Override
    public void close() {
        free(arena);
    }
}
