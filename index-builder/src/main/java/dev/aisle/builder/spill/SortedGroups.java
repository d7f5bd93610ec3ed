package dev.aisle.builder.spill;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A streaming group-by over items whose equal keys are neighbours. As a sequence, it gives the current group. */
public final class SortedGroups<K, T> implements Sequence<T> {
    private final Sequence<T> items;
    private final Function<T, K> keyOf;
    private @Nullable T ahead;
    private @Nullable K key;

    public SortedGroups(Sequence<T> items, Function<T, K> keyOf) throws IOException {
        this.items = items;
        this.keyOf = keyOf;
        this.ahead = items.next();
    }

    /** Starts the next group and returns its key, or null after the last. Read each group to its end first. */
    public @Nullable K nextKey() {
        key = ahead == null ? null : keyOf.apply(ahead);
        return key;
    }

    @Override
    public @Nullable T next() throws IOException {
        T item = ahead;
        if (item == null || !keyOf.apply(item).equals(key)) {
            return null;
        }
        ahead = items.next();
        return item;
    }
}
