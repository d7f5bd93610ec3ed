package dev.aisle.builder.build;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.store.publication.IndexName;

/** A feed would remove over half of the products, so it was probably cut short. A forced build publishes it. */
public final class MassRemovalException extends BadFileException {
    private static final long serialVersionUID = 1;

    MassRemovalException(long removed, int products, IndexName index, boolean isPulled) {
        super((isPulled
                        ? "the pull would remove %d of the %d products in index %s, which is half or more;"
                                + " check that the shop's catalog is complete, and if it is, force the pull"
                        : "the feed would remove %d of the %d products in index %s, which is over half;"
                                + " check that it is complete, and if it is, run aisle build with --force")
                .formatted(removed, products, index));
    }
}
