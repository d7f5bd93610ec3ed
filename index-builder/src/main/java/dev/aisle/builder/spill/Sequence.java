package dev.aisle.builder.spill;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An iterator that reads files. One thread at a time may call it. */
@FunctionalInterface
public interface Sequence<T> {
    /** Returns the next item, or null on every call after the last. */
    @Nullable
    T next() throws IOException;

    default <R> Sequence<R> map(Function<T, R> mapping) {
        return () -> {
            T item = next();
            return item == null ? null : mapping.apply(item);
        };
    }
}
