package dev.aisle.builder.source.connector;

import dev.aisle.builder.file.Printable;
import java.io.IOException;

/** The shop gave no usable answer. The message names the cause and the remedy, and no credential or query. */
public final class ShopException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST = 1000;

    public ShopException(String message) {
        super(Printable.shortened(message, LONGEST));
    }

    public ShopException(String message, Throwable cause) {
        super(Printable.shortened(message, LONGEST), cause);
    }
}
