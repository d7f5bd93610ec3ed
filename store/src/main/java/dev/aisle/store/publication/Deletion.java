package dev.aisle.store.publication;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The latest deletion of an index. Every later manifest carries it, so that a running build can tell that its index is
 * gone, and so that training runs keep counting upwards.
 *
 * @param publication the number of the tombstone: the empty publication that stands for the deleted index
 * @param change the number of the log entry that asked for the deletion
 * @param round the last training run that the deleted index can have begun
 * @param time when the deletion was asked for
 */
public record Deletion(long publication, long change, long round, Instant time) {
    /** Null if there is no publication, or the index had never been deleted by then. */
    public static @Nullable Deletion lastBy(@Nullable Publication publication) {
        return publication == null ? null : publication.manifest().deletion();
    }
}
