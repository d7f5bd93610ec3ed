package dev.aisle.builder.source;

import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.source.Source;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The newest version of each of a shop's products that Aisle has seen, by which a late webhook is recognised. The last
 * pull's versions are one file, which is scanned. Those of webhooks are a small document beside it.
 */
record Ledger(Source source) {
    private static final int FILE_FORMAT = 1;
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "delete it");

    /** Far longer than a platform goes on sending a webhook again. */
    private static final Duration RECENT_KEPT = Duration.ofDays(3);

    private static final int MOST_RECENT = 5_000;

    /**
     * One product's version.
     *
     * @param modified by the shop's clock; the epoch if the shop did not tell
     * @param noticed when a webhook brought it, or null if a pull did
     */
    record Entry(
            String id,
            Instant modified,
            String key,
            boolean isDeleted,
            @Nullable Instant noticed) {}

    /** Writes the file of a pull. Thread-safe. */
    static final class Writer implements Closeable {
        private final DataOutputStream out;
        private boolean closed;
        private boolean isEmpty = true;

        Writer(Path file) throws IOException {
            out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file))));
            out.writeInt(FILE_FORMAT);
        }

        synchronized void add(String id, @Nullable Instant modified, String key) throws IOException {
            isEmpty = false;
            out.writeBoolean(true);
            out.writeUTF(id);
            out.writeLong(modified == null ? 0 : modified.toEpochMilli());
            out.writeUTF(key);
        }

        synchronized boolean isEmpty() {
            return isEmpty;
        }

        @Override
        public synchronized void close() throws IOException {
            if (closed) return;
            closed = true;
            try (out) {
                out.writeBoolean(false);
            }
        }
    }

    /** Stores the file that a {@link Writer} has written. */
    void replacePulled(Path file) throws IOException {
        source.store().upload(pulledKey(), file);
    }

    /** The newest entry of each of these products that has one. */
    Map<String, Entry> find(Set<String> ids) throws IOException {
        var found = new HashMap<String, Entry>();
        try (InputStream stored = source.store().open(pulledKey());
                var in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(stored)))) {
            if (in.readInt() > FILE_FORMAT) {
                throw new IOException(pulledKey() + " was written by a later release; upgrade Aisle");
            }
            while (in.readBoolean()) {
                var entry = new Entry(in.readUTF(), Instant.ofEpochMilli(in.readLong()), in.readUTF(), false, null);
                if (ids.contains(entry.id())) found.put(entry.id(), entry);
            }
        } catch (MissingObjectException _) {
            // Nothing has been pulled yet.
        }
        for (Entry entry : recent().read()) {
            if (ids.contains(entry.id())) {
                found.merge(entry.id(), entry, (old, own) -> own.modified().isBefore(old.modified()) ? old : own);
            }
        }
        return found;
    }

    /** Adds what webhooks have brought, and forgets the oldest. */
    void note(Map<String, Entry> noticed, Instant now) throws IOException {
        recent().change(before -> {
            var all = new HashMap<String, Entry>();
            before.forEach(entry -> all.put(entry.id(), entry));
            all.putAll(noticed);
            return all.values().stream()
                    .filter(entry -> entry.noticed() != null
                            && entry.noticed().plus(RECENT_KEPT).isAfter(now))
                    .sorted(Comparator.comparing(Entry::noticed)
                            .thenComparing(Entry::id)
                            .reversed())
                    .limit(MOST_RECENT)
                    .toList();
        });
    }

    private ObjectKey pulledKey() {
        return source.key("ledger");
    }

    private Document<List<Entry>> recent() {
        return new Document<>(
                source.store(),
                source.key("recent.json"),
                FORMAT,
                json -> json.list(
                        "products",
                        own -> new Entry(
                                own.text("id"),
                                own.instant("modified"),
                                own.text("key"),
                                own.flag("deleted"),
                                own.instant("noticed"))),
                (entries, json) -> {
                    var products = json.putArray("products");
                    entries.forEach(entry -> products.addObject()
                            .put("id", entry.id())
                            .put("modified", entry.modified().toString())
                            .put("key", entry.key())
                            .put("deleted", entry.isDeleted())
                            .put("noticed", String.valueOf(entry.noticed())));
                },
                List.of());
    }
}
