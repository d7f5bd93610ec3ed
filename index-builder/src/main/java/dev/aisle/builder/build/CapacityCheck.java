package dev.aisle.builder.build;

import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.publication.Manifest;
import java.io.IOException;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** Refuses a catalog that would not fit the deployed functions' memory. A store with no deployment has no limit. */
final class CapacityCheck {
    private static final int SMALL_SEGMENT_BYTES = 16 << 10;

    private CapacityCheck() {}

    /** A catalog no larger than {@code last} always passes, so that an index that is too large can be cut down. */
    static void require(BuildContext context, long bytes, int variants, @Nullable Manifest last) throws IOException {
        if (last != null && bytes <= last.contents().bytes() + roomForRemovals(variants, last)) {
            return;
        }
        ServingMemory memory = new Installation(context.store()).memory().orElse(null);
        if (memory == null) {
            return;
        }
        var sizes = new HashMap<>(Installation.sizes(context.store(), context.clock()));
        sizes.put(context.index(), bytes);
        if (!memory.fits(sizes)) {
            throw new BadFileException(
                    "index " + context.index() + " would be too large to serve: all indexes, and the largest"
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
