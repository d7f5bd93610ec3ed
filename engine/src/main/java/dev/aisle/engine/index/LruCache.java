package dev.aisle.engine.index;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A least-recently-used cache with a limit in bytes and sampled admission: once it is full, it {@link #admits} only one
 * miss in 31. A frequent key soon gets in, while a key that is used once seldom evicts another or leaves garbage in the
 * old generation. Admission is decided first, so that a caller need not build a value that would not be kept. Values
 * are shared: change none. Thread-safe.
 */
public final class LruCache {
    /** Keeps nothing. */
    public static final LruCache NONE = new LruCache(0);

    /** The overhead of an entry: the map's node, the key and the headers of a small value. */
    private static final int ENTRY_BYTES = 256;

    /** A prime, so that a repeated sequence of misses does not always offer the same key. */
    private static final int MISSES_PER_ADMISSION = 31;

    private final long capacity;
    private final SequencedMap<Key<?>, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;
    private boolean isFull;
    private int misses;

    /** Equal keys stand for equal values of this type. */
    @SuppressWarnings("unused") // The type ties a key to its value.
    public interface Key<V> {}

    private record Entry(Object value, long bytes) {}

    public LruCache(long capacityBytes) {
        this.capacity = capacityBytes;
    }

    /** A cache of this many values, each of which is {@linkplain #put put} with a size of 0. */
    public static LruCache ofEntries(int count) {
        return new LruCache((long) count * ENTRY_BYTES);
    }

    /** Whether a value that was missing should be built and {@link #put}. Ask once for each miss. */
    public boolean admits() {
        return capacity > 0 && isSampled();
    }

    @SuppressWarnings("unchecked") // Only put adds entries, and it holds a value to its key's type.
    public <V> @Nullable V get(Key<V> key) {
        Entry entry = capacity == 0 ? null : find(key);
        return entry == null ? null : (V) entry.value();
    }

    /** For a cache {@link #ofEntries}: the value, which is made and kept if it is missing. */
    public <V> V get(Key<V> key, IOSupplier<V> make) throws IOException {
        V value = get(key);
        if (value == null) {
            value = make.get();
            put(key, value, 0);
        }
        return value;
    }

    /** Drops a value larger than a quarter of the cache. Of two threads that race for a key, the first wins. */
    public synchronized <V> void put(Key<V> key, V value, long valueBytes) {
        if (valueBytes <= capacity / 4
                && entries.putIfAbsent(key, new Entry(value, valueBytes + ENTRY_BYTES)) == null) {
            bytes += valueBytes + ENTRY_BYTES;
            while (bytes > capacity) {
                isFull = true;
                bytes -= entries.pollFirstEntry().getValue().bytes();
            }
        }
    }

    private synchronized @Nullable Entry find(Key<?> key) {
        return entries.get(key);
    }

    private synchronized boolean isSampled() {
        return !isFull || ++misses % MISSES_PER_ADMISSION == 0;
    }
}
