package dev.aisle.builder.spill;

import dev.aisle.store.object.ThreadFailure;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.lucene.util.IOConsumer;

/**
 * Runs batches of work on every core, and gives their results to a sink in the order of the batches. At most two batches
 * a core are under way, which bounds the heap. One thread calls it, and the sink runs on that thread.
 */
public final class OrderedBatches<T> implements AutoCloseable {
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final Queue<Future<List<T>>> running = new ArrayDeque<>();
    private final ExecutorService pool;
    private final IOConsumer<T> sink;

    /** {@code name} is what the threads are called. */
    public OrderedBatches(String name, IOConsumer<T> sink) {
        this.pool = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().name(name + "-", 1).daemon().factory());
        this.sink = sink;
    }

    /** Throws what an earlier batch or the sink has thrown. */
    public void submit(Callable<List<T>> batch) throws IOException {
        running.add(pool.submit(batch));
        drainTo(2 * threads - 1);
    }

    /** Returns once the sink has all results. */
    public void finish() throws IOException {
        drainTo(0);
    }

    /** Drops the batches that have not begun, and waits for the others, so that what they read can be closed next. */
    @Override
    public void close() {
        running.forEach(batch -> batch.cancel(false));
        pool.close();
    }

    private void drainTo(int mostRunning) throws IOException {
        while (running.size() > mostRunning) {
            for (T result : await(running.remove())) {
                sink.accept(result);
            }
        }
    }

    private List<T> await(Future<List<T>> batch) throws IOException {
        try {
            return batch.get();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for a batch of records");
        } catch (ExecutionException e) {
            throw ThreadFailure.rethrown(e.getCause());
        }
    }
}
