package dev.aisle.builder.spill;

import java.io.IOException;
import java.util.Iterator;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/** An iterator that may read files, and so may throw {@link IOException}. One thread at a time may call it. */
@FunctionalInterface
public interface Sequence<T> {
    /** Returns the next item, or null after the last. Do not call it again after that. */
    @Nullable
    T next() throws IOException;

    static <T> Sequence<T> of(Iterable<T> items) {
        Iterator<T> each = items.iterator();
        return () -> each.hasNext() ? each.next() : null;
    }

    default <R> Sequence<R> map(IOFunction<T, R> mapping) {
        return () -> {
            T item = next();
            return item == null ? null : mapping.apply(item);
        };
    }
}
