package dev.aisle.functions.service.products;

import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.ManifestId;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.apache.lucene.util.IOFunction;

/**
 * Keeps a view of each index between calls, and logs writes with optimistic concurrency control: a write that loses its
 * log number is checked again, after an exponential backoff with jitter. Thread-safe: the threads of one process lock
 * the index, so that they do not race each other for numbers.
 */
final class ProductViews implements AutoCloseable {
    private static final int MOST_RACES = 40;
    private static final int LONGEST_PAUSE_MILLIS = 250;
    private static final int MOST_VANISHED_SOURCES = 5;

    /** Lock striping: indexes share a fixed number of locks, so that invented names cost no memory. */
    private static final int LOCKS = 64;

    private final ManagedIndexes indexes;
    private final long mostPendingBytes;
    private final List<ReentrantLock> locks =
            Stream.generate(() -> new ReentrantLock(true)).limit(LOCKS).toList();
    private final Map<IndexName, ProductView> views = new ConcurrentHashMap<>();

    /** An index with every change that was acknowledged before its lock was taken. Valid under that lock. */
    record State(Backlog backlog, ProductView view) {}

    /** A planned write: its edits, and what to return once they are logged. */
    record Plan<T>(List<Edit> edits, T result) {}

    ProductViews(ManagedIndexes indexes, long mostPendingBytes) {
        this.indexes = indexes;
        this.mostPendingBytes = mostPendingBytes;
    }

    <T> T read(IndexName index, IOFunction<State, T> reader) throws IOException {
        ReentrantLock lock = lockOf(index);
        lock.lock();
        try {
            return reader.apply(state(index, indexes.existing(index)));
        } finally {
            lock.unlock();
        }
    }

    /**
     * Plans a write and logs it, planning again whenever another writer comes first.
     *
     * @param creates whether the index need not exist. A write that has seen it exist never makes it anew after a deletion
     */
    <T> T write(IndexName index, Author author, boolean creates, IOFunction<State, Plan<T>> planner)
            throws IOException {
        ReentrantLock lock = lockOf(index);
        lock.lock();
        try {
            boolean mayCreate = creates;
            for (int race = 0; race < MOST_RACES; race++) {
                Backlog backlog = mayCreate ? indexes.backlog(index) : indexes.existing(index);
                mayCreate &= !backlog.exists();
                requireRoom(index, backlog);
                State state = state(index, backlog);
                Plan<T> plan = planner.apply(state);
                var change =
                        new Change.Edits(plan.edits().stream().map(Edit::json).toList());
                if (plan.edits().isEmpty() || indexes.append(index, author, state.backlog(), change)) {
                    return plan.result();
                }
                pause(race);
            }
        } finally {
            lock.unlock();
        }
        throw ErrorCode.BUSY.of(
                "index",
                "other writers came first " + MOST_RACES + " times in a row, and nothing was saved; try again, with"
                        + " fewer and larger writes");
    }

    /** No request may be under way. */
    @Override
    public void close() {
        views.values().forEach(ProductView::close);
        views.clear();
    }

    private ReentrantLock lockOf(IndexName index) {
        return locks.get(Math.floorMod(index.hashCode(), LOCKS));
    }

    /** Every copy of the function holds the pending changes in memory. */
    private void requireRoom(IndexName index, Backlog backlog) {
        if (backlog.pending().stream().mapToLong(LogEntry::bytes).sum() > mostPendingBytes) {
            throw ErrorCode.BUSY.of(
                    "index",
                    "has over " + (mostPendingBytes >> 20)
                            + " MB of changes that wait for a build, and nothing was saved;"
                            + " try again when the builder has caught up. If it does not, `aisle doctor` says why, and"
                            + " `aisle build --index " + index + "` applies them");
        }
    }

    /** Clean-up may remove a publication between the reading of the pointer and that of its files. */
    private State state(IndexName index, Backlog first) throws IOException {
        Backlog backlog = first;
        for (int attempt = 1; ; attempt++) {
            Backlog.Products products = backlog.products();
            try {
                return new State(backlog, backlog.exists() ? viewOf(index, products) : new ProductView(null, null));
            } catch (IOException unreadable) {
                backlog = indexes.backlog(index);
                if (attempt == MOST_VANISHED_SOURCES
                        || Objects.equals(products.source(), backlog.products().source())) {
                    throw unreadable;
                }
            }
        }
    }

    private ProductView viewOf(IndexName index, Backlog.Products products) throws IOException {
        ProductView view = views.remove(index);
        if (view != null && !view.leadsTo(products)) {
            view.close();
            view = null;
        }
        if (view == null) {
            ManifestId source = products.source();
            view = new ProductView(source, source == null ? null : indexes.open(index, source));
        }
        try {
            view.catchUp(products);
        } catch (IOException | RuntimeException e) {
            view.close();
            throw e;
        }
        views.put(index, view);
        return view;
    }

    /** Seeded anew each time, because the copies restored from one snapshot would otherwise pause in step. */
    private static void pause(int race) throws InterruptedIOException {
        long longest = Math.min(LONGEST_PAUSE_MILLIS, 2L << race);
        try {
            Thread.sleep(new SplittableRandom(System.nanoTime()).nextLong(longest));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the write was interrupted, and nothing was saved; try again");
        }
    }
}
