package dev.aisle.engine.index;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is dear to work out and the same for every request, up to a fixed size. Once it is full, it takes only one
 * new value in many, in place of what was asked for longest ago. So what is asked for often still gets in, and what is
 * asked for once neither pushes that out nor leaves garbage in the old generation. Values are shared: change none.
 * Thread-safe.
 */
public final class LruCache {
    /** Keeps nothing. */
    public static final LruCache NONE = new LruCache(0);

    /** The map's entry, its key and the headers of a small value. */
    private static final int ENTRY_BYTES = 256;

    /** A prime, so that requests of one pattern do not always put the same one of their values forward. */
    private static final int OFFERS_PER_ADMISSION = 31;

    private final long capacity;
    private final SequencedMap<Key<?>, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;
    private boolean isFull;
    private int offers;

    /** Equal keys stand for equal values of this type. */
    @SuppressWarnings("unused") // The type ties a key to its value.
    public interface Key<V> {}

    private record Entry(Object value, long bytes) {}

    public LruCache(long capacityBytes) {
        this.capacity = capacityBytes;
    }

    /** Ask once for each value that was missing: whether to {@link #put} it. */
    public boolean admits() {
        return capacity > 0 && isTurn();
    }

    @SuppressWarnings("unchecked") // Only put adds entries, and it holds a value to its key's type.
    public <V> @Nullable V get(Key<V> key) {
        Entry entry = capacity == 0 ? null : find(key);
        return entry == null ? null : (V) entry.value();
    }

    /** A value that would take over a quarter of the room is dropped. Threads that race here have worked out the same. */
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

    private synchronized boolean isTurn() {
        return !isFull || ++offers % OFFERS_PER_ADMISSION == 0;
    }
}
