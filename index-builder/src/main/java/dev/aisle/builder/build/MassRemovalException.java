package dev.aisle.builder.build;

import dev.aisle.builder.file.BadFileException;
import java.util.Locale;

/** A feed would remove over half of the products, which is seldom meant. A forced build publishes it. */
public final class MassRemovalException extends BadFileException {
    private static final long serialVersionUID = 1;

    private final Shrinkage.Cause shrinkage;

    MassRemovalException(Shrinkage.Cause shrinkage, String message) {
        super(message);
        this.shrinkage = shrinkage;
    }

    /** The likeliest cause, as reports spell it. */
    public String shrinkage() {
        return shrinkage.name().toLowerCase(Locale.ROOT);
    }
}
