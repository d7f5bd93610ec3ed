package dev.aisle.store.publication;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The immutable record of one publication.
 *
 * @param reason a {@link Reason}
 * @param history the earlier publications that are kept, newest first. Clean-up deletes all others
 * @param deletion the latest one of an index of this name, if any
 * @param lastLoad the number of the latest publication that a feed or an update made, or 0. Those after it differ from
 *     it only by what the change log holds
 */
public record Manifest(
        long number,
        Instant createdAt,
        String reason,
        Contents contents,
        List<PastPublication> history,
        Epoch epoch,
        @Nullable Deletion deletion,
        long lastLoad,
        Provenance provenance) {
    public Manifest {
        history = List.copyOf(history);
    }

    /** Whether it stands for a deleted index. It then has no files, and must not be served. */
    public boolean isTombstone() {
        return deletion != null && deletion.publication() == number;
    }
}
