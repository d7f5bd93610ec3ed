package dev.aisle.builder.feed;

import dev.aisle.builder.file.BadFileException;

/** A feed is sound, but none of its products is for shoppers. */
public final class AllLeftOutException extends BadFileException {
    private static final long serialVersionUID = 1;

    AllLeftOutException(String message) {
        super(message);
    }
}
