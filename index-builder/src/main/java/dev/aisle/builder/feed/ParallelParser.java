package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.BadFileException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.lucene.util.IOConsumer;

/** Parses entries on every core, in batches, and gives the outcomes back in feed order. */
final class ParallelParser {
    private static final int BATCH_BYTES = 64 << 10;
    private static final int BATCH_ENTRIES = 512;

    private ParallelParser() {}

    /** Calls {@code reader} and {@code sink} on this thread only. The reader runs at most two batches a core ahead. */
    static void parse(FormatReader reader, IOConsumer<FeedEntry.Outcome> sink) throws IOException {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().name("feed-parser-", 1).daemon().factory());
        Queue<Future<List<FeedEntry.Outcome>>> batches = new ArrayDeque<>();
        try {
            for (boolean hasMore = true; hasMore || !batches.isEmpty(); ) {
                if (hasMore && batches.size() < 2 * threads) {
                    var batch = new ArrayList<FeedEntry>();
                    hasMore = fill(batch, reader);
                    batches.add(pool.submit(() -> parse(batch)));
                } else {
                    for (FeedEntry.Outcome outcome : await(batches.remove())) {
                        sink.accept(outcome);
                    }
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Returns false if the feed ended before the batch was full. */
    private static boolean fill(List<FeedEntry> batch, FormatReader reader) throws IOException {
        for (int bytes = 0;
                bytes < BATCH_BYTES && batch.size() < BATCH_ENTRIES;
                bytes += batch.getLast().size()) {
            FeedEntry entry = reader.next();
            if (entry == null) {
                return false;
            }
            batch.add(entry);
        }
        return true;
    }

    private static List<FeedEntry.Outcome> parse(List<FeedEntry> batch) {
        var outcomes = new ArrayList<FeedEntry.Outcome>(batch.size());
        batch.forEach(entry -> outcomes.addAll(entry.parse()));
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
                throw (RuntimeException) e.getCause(); // Parsing may take a further pass over the file.
            }
            throw new IllegalStateException("parsing a row failed: " + e.getCause(), e);
        }
    }
}
