package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.BadFileException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Parses rows on every core and gives the outcomes back in feed order. One thread calls it. */
final class ParallelParser implements AutoCloseable {
    private static final int BATCH_BYTES = 64 << 10;
    private static final int BATCH_ROWS = 512;

    private final FormatReader rows;
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final ExecutorService pool = Executors.newFixedThreadPool(
            threads, Thread.ofPlatform().name("feed-parser-", 1).daemon().factory());
    private final Queue<Future<List<FeedEntry.Outcome>>> batches = new ArrayDeque<>();
    private Iterator<FeedEntry.Outcome> ready = Collections.emptyIterator();
    private boolean exhausted;

    ParallelParser(FormatReader rows) {
        this.rows = rows;
    }

    /** Returns the outcome of the next row, or null after the last. */
    FeedEntry.@Nullable Outcome next() throws IOException {
        while (!ready.hasNext()) {
            while (!exhausted && batches.size() < 2 * threads) {
                List<FeedEntry> batch = readBatch();
                batches.add(pool.submit(() -> parse(batch)));
            }
            if (batches.isEmpty()) {
                return null;
            }
            ready = await(batches.remove()).iterator();
        }
        return ready.next();
    }

    private List<FeedEntry> readBatch() throws IOException {
        var batch = new ArrayList<FeedEntry>();
        int bytes = 0;
        while (bytes < BATCH_BYTES && batch.size() < BATCH_ROWS) {
            FeedEntry row = rows.next();
            if (row == null) {
                exhausted = true;
                break;
            }
            batch.add(row);
            bytes += row.size();
        }
        return batch;
    }

    private static List<FeedEntry.Outcome> parse(List<FeedEntry> batch) {
        var outcomes = new ArrayList<FeedEntry.Outcome>(batch.size());
        batch.forEach(row -> outcomes.addAll(row.parse()));
        return outcomes;
    }

    private static List<FeedEntry.Outcome> await(Future<List<FeedEntry.Outcome>> batch) throws InterruptedIOException {
        try {
            return batch.get();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while reading a feed");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof BadFileException || e.getCause() instanceof UncheckedIOException) {
                throw (RuntimeException) e.getCause(); // A row may take a further pass over the file.
            }
            throw new IllegalStateException("parsing a row failed: " + e.getCause(), e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
