package dev.aisle.engine.semantic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds a file's vectors by the hashes of their texts, for reuse, at eight bytes of heap a product. Thread-safe. */
final class VectorsByText {
    private static final long UPPER_HALF = -1L << Integer.SIZE;

    private final VectorFile file;

    /** Sorted. Each holds the upper half of a hash, and below it the product. */
    private final long[] keys;

    VectorsByText(VectorFile file) {
        this.file = file;
        keys = new long[file.products()];
        Arrays.setAll(keys, product -> (file.hash(product) & UPPER_HALF) | product);
        Arrays.sort(keys);
    }

    @Nullable
    QuantizedVector find(long hash) {
        long half = hash & UPPER_HALF;
        int found = Arrays.binarySearch(keys, half);
        for (int i = found < 0 ? -found - 1 : found; i < keys.length && (keys[i] & UPPER_HALF) == half; i++) {
            if (file.hash((int) keys[i]) == hash) {
                return file.vector((int) keys[i]);
            }
        }
        return null;
    }
}
