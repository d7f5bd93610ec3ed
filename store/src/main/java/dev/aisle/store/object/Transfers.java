package dev.aisle.store.object;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs transfers in parallel. No thread outlives the call, so none is frozen with a function or snapshotted. */
public final class Transfers {
    private static final int AT_ONCE = 6;

    private Transfers() {}

    /** Returns the results in the order of the items. After a failure no further transfer starts. */
    public static <T, R> List<R> map(List<T> items, Transfer<T, R> transfer) throws IOException {
        return map(items, AT_ONCE, transfer);
    }

    /** The same, with this many at once. */
    public static <T, R> List<R> map(List<T> items, int atOnce, Transfer<T, R> transfer) throws IOException {
        if (items.size() == 1) {
            return List.of(transfer.apply(items.getFirst()));
        }
        try (var threads = Executors.newFixedThreadPool(atOnce)) {
            var pending = new ArrayList<Future<R>>();
            items.forEach(item -> pending.add(threads.submit(() -> transfer.apply(item))));
            try {
                var results = new ArrayList<R>();
                for (Future<R> result : pending) {
                    results.add(result.get());
                }
                return results;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("the transfer was interrupted", e);
            } catch (ExecutionException e) {
                throw ThreadFailure.rethrown(e.getCause());
            } finally {
                pending.forEach(result -> result.cancel(false));
            }
        }
    }

    /** Deletes listed objects. */
    public static void delete(ObjectStore store, List<ObjectPage.Item> items) throws IOException {
        map(items, item -> {
            store.delete(item.key());
            return item;
        });
    }

    /** The work for one item. */
    public interface Transfer<T, R> {
        R apply(T item) throws IOException;
    }
}
