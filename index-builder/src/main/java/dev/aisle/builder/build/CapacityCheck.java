package dev.aisle.builder.build;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** Refuses a catalog that the store's serving functions could not hold. A store that has none holds any. */
final class CapacityCheck {
    private static final int SMALL_SEGMENT_BYTES = 16 << 10;

    private final ObjectStore store;
    private final IndexName index;
    private final Clock clock;

    CapacityCheck(ObjectStore store, IndexName index, Clock clock) {
        this.store = store;
        this.index = index;
        this.clock = clock;
    }

    /** What is no larger than {@code last} always passes, so that an index that is too large can be cut down. */
    void require(long bytes, int variants, @Nullable Manifest last) throws IOException {
        if (last != null && bytes <= last.contents().bytes() + roomForRemovals(variants, last)) {
            return;
        }
        ServingMemory memory = new Installation(store).memory().orElse(null);
        if (memory == null) {
            return;
        }
        var sizes = new HashMap<>(Installation.sizes(store, clock));
        sizes.put(index, bytes);
        if (!memory.fits(sizes)) {
            throw new BadFileException("index " + index + " would be too large to serve: all indexes, and the largest"
                    + " once more for a switch, need " + memory.compare(ServingMemory.needed(sizes)));
        }
    }

    /**
     * Removing a few records makes an index slightly larger until its segments are merged: it gains a bit for each
     * record, and a small segment with the other variants of their products.
     */
    private static long roomForRemovals(int variants, Manifest last) {
        return variants < last.contents().variants()
                ? SMALL_SEGMENT_BYTES + last.contents().bytes() / 100
                : 0;
    }
}
