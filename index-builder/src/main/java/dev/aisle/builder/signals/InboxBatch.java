package dev.aisle.builder.signals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.events.LogItem;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.pending.Inbox;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The inbox entries that one training run consumes: events to sort, and erasures. For one thread. */
final class InboxBatch implements Closeable {
    /** A build takes about this many entries, and leaves the rest to the next. */
    private static final int MOST_ENTRIES = 200_000;

    private static final int BATCH_ENTRIES = 1000;
    private static final long BATCH_BYTES = 8 << 20;

    private final ExternalSorter<byte[]> sorter;
    private final List<ObjectKey> listed = new ArrayList<>();
    private final Map<Long, Long> erasedAt = new HashMap<>();
    private long newest;
    private long eventBytes;
    private int sequence;

    InboxBatch(Path scratch) throws IOException {
        sorter = ExternalSorter.ofBytes(scratch.resolve("sort-events"));
    }

    /** Reads all entries except those that an earlier run has {@code consumed} and not yet deleted. */
    void read(Inbox inbox, Set<ObjectKey> consumed, Consumer<String> damage) throws IOException {
        var batch = new ArrayList<ObjectKey>();
        long bytes = 0;
        for (ObjectPage.Item item : inbox.list(MOST_ENTRIES + consumed.size())) {
            listed.add(item.key());
            if (!consumed.contains(item.key())) {
                batch.add(item.key());
                bytes += item.size();
            }
            if (batch.size() == BATCH_ENTRIES || bytes > BATCH_BYTES) {
                add(inbox.read(batch, damage));
                batch.clear();
                bytes = 0;
            }
        }
        add(inbox.read(batch, damage));
    }

    /** The keys that may be deleted once this build has published. */
    List<ObjectKey> listed() {
        return listed;
    }

    /** The time of the latest interaction, in milliseconds, or 0. */
    long newest() {
        return newest;
    }

    /** The size of the events before compression. */
    long bytes() {
        return eventBytes;
    }

    boolean erasesAnyone() {
        return !erasedAt.isEmpty();
    }

    /** Whether the event was logged before an erasure of its person in this batch. */
    boolean erases(byte[] event) {
        return erasesAnyone()
                && LoggedEvent.arrivalOf(event) <= erasedAt.getOrDefault(LoggedEvent.personOf(event), Long.MIN_VALUE);
    }

    Sequence<byte[]> sorted() throws IOException {
        return sorter.sorted();
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }

    private void add(List<Inbox.Entry> entries) throws IOException {
        for (Inbox.Entry entry : entries) {
            for (JsonNode json : entry.items()) {
                LogItem item = LogItem.of(json);
                if (item instanceof LogItem.Erased) {
                    erasedAt.merge(item.person(), ChronoUnit.MICROS.between(Instant.EPOCH, entry.time()), Math::max);
                } else {
                    byte[] event = LoggedEvent.encode(item, entry.time(), sequence++);
                    newest = LoggedEvent.isAttributes(event) ? newest : Math.max(newest, LoggedEvent.timeOf(event));
                    sorter.add(event);
                    eventBytes += event.length;
                }
            }
        }
    }
}
