package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.spill.OrderedBatches;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOConsumer;

/** Parses entries on every core, in batches, and gives the outcomes back in feed order. */
final class ParallelParser {
    private static final int BATCH_BYTES = 64 << 10;
    private static final int BATCH_ENTRIES = 512;

    private ParallelParser() {}

    /** Calls {@code reader} and {@code sink} on this thread only. The reader runs at most two batches a core ahead. */
    static void parse(FormatReader reader, IOConsumer<FeedEntry.Outcome> sink) throws IOException {
        try (var batches = new OrderedBatches<>("feed-parser", sink)) {
            for (boolean hasMore = true; hasMore; ) {
                var batch = new ArrayList<FeedEntry>();
                hasMore = fill(batch, reader);
                batches.submit(() -> parse(batch));
            }
            batches.finish();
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
}
