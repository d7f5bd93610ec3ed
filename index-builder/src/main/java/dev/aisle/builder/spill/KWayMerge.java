package dev.aisle.builder.spill;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Merges sorted sequences into one through a binary heap. Of equal items, the earlier sequence's come first. */
public final class KWayMerge<T> implements Sequence<T> {
    private record Head<T>(T item, int source) {}

    private final List<Sequence<T>> sources;
    private final PriorityQueue<Head<T>> heads;

    public KWayMerge(List<Sequence<T>> sources, Comparator<T> order) throws IOException {
        this.sources = sources;
        this.heads = new PriorityQueue<>((one, other) -> {
            int comparison = order.compare(one.item(), other.item());
            return comparison != 0 ? comparison : one.source() - other.source();
        });
        for (int source = 0; source < sources.size(); source++) {
            advance(source);
        }
    }

    @Override
    public @Nullable T next() throws IOException {
        Head<T> head = heads.poll();
        if (head == null) {
            return null;
        }
        advance(head.source());
        return head.item();
    }

    private void advance(int source) throws IOException {
        T item = sources.get(source).next();
        if (item != null) {
            heads.add(new Head<>(item, source));
        }
    }
}
