package dev.aisle.builder.value;

import static java.util.Objects.requireNonNull;

import dev.aisle.engine.input.Json;
import java.util.function.Supplier;

/** A value that cannot be read. The message gives the value, the cause and the remedy; the caller adds the column. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadValueException(String problem) {
        super(problem, null, false, false); // No stack trace: a feed may hold millions, and none is a bug.
    }

    BadValueException(String value, String problem) {
        this(Json.quote(value) + " " + problem);
    }

    /** Returns what {@code parsing} gives. If that meets a bad value, the message gets the column's name in front. */
    public static <T> T inColumn(String column, Supplier<T> parsing) {
        try {
            return parsing.get();
        } catch (BadValueException e) {
            throw e.inColumn(column);
        }
    }

    public BadValueException inColumn(String column) {
        return new BadValueException(column + " " + getMessage());
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
