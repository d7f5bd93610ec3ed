package dev.aisle.builder.build;

import dev.aisle.store.publication.IndexName;

/** Ends a build whose index was deleted. It is unchecked, so that it is not retried as an I/O failure would be. */
final class IndexDeletedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    IndexDeletedException(IndexName index) {
        super("index " + index + " is deleted");
    }
}
