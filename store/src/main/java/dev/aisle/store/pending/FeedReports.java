package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.store.document.DamagedDocumentException;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What came of an index's last feed and its last update, and which are being built, for people to read. Nothing depends
 * on it. Thread-safe, and holds no state.
 *
 * @param lastDeletion as for {@link SavedDraft#key}: an index never sees the reports of a deleted one of its name
 */
public record FeedReports(ObjectStore store, IndexName index, long lastDeletion) {
    /** How often a build must renew its {@link #heartbeat}. */
    public static final Duration PULSE = Duration.ofSeconds(20);

    private static final Duration SILENCE = PULSE.multipliedBy(3);

    /** A builder stores its skipped rows just before the report that names them. */
    private static final Duration GRACE = Duration.ofHours(1);

    private static final String RUNNING = ".running";
    private static final Pattern KEY = Pattern.compile("indexes/[^/]+/reports/(\\d{1,18})/[^/]+");
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "build the feed again, which replaces it");

    /** Each has a report of its own, so that a stock file every few minutes does not replace the catalog's. */
    public enum Kind {
        FEED,
        UPDATE
    }

    /**
     * One report.
     *
     * @param id different for each build
     * @param account which the store does not interpret
     * @param pageEnds those of its {@link SkippedRowPages}, or none
     */
    public record Entry(String id, JsonNode account, List<Long> pageEnds) {
        private static Entry read(DocumentFields json) {
            return new Entry(
                    json.text("id"),
                    json.json("account"),
                    json.values("page_ends").stream().map(JsonNode::asLong).toList());
        }
    }

    /** The {@code lastDeletion} that a key was made with, or -1 if it is no report's. */
    static long lastDeletionOf(ObjectKey key) {
        Matcher matcher = KEY.matcher(key.value());
        return matcher.matches() ? Long.parseLong(matcher.group(1)) : -1;
    }

    public Optional<Entry> last(Kind kind) throws IOException {
        return document(kind).read();
    }

    /** Stores a report whose skipped rows are in place, and deletes those of the report that it replaces. */
    public void replace(Kind kind, Entry next) throws IOException {
        Optional<Entry> earlier = lastUnlessDamaged(kind);
        document(kind).overwrite(Optional.of(next));
        if (earlier.isPresent() && !earlier.get().pageEnds().isEmpty()) {
            store.delete(skippedRows(earlier.get().id()));
        }
    }

    public ObjectKey skippedRows(String id) {
        return folder().resolve(id + ".skipped");
    }

    public boolean isEmpty() throws IOException {
        return store.isEmpty(folder());
    }

    /** Says that a build is at work, until {@link #stopped} or a minute's silence. */
    public void heartbeat(String id, Instant now) throws IOException {
        heartbeatAt(folder().resolve(id + RUNNING)).overwrite(now);
    }

    public void stopped(String id) throws IOException {
        store.delete(folder().resolve(id + RUNNING));
    }

    public boolean isAnyRunning(Instant now) throws IOException {
        for (ObjectPage.Item item : store.listAll(folder())) {
            if (item.key().value().endsWith(RUNNING)
                    && heartbeatAt(item.key()).read().plus(SILENCE).isAfter(now)) {
                return true;
            }
        }
        return false;
    }

    /** Deletes what interrupted or racing builds have left, and returns how many objects that was. */
    public int sweep(Instant now) throws IOException {
        List<ObjectPage.Item> garbage = store.listAll(StoreLayout.of(index, "reports"));
        if (garbage.isEmpty()) {
            return 0;
        }
        var needed = new HashSet<ObjectKey>();
        for (Kind kind : Kind.values()) {
            needed.add(document(kind).key());
            lastUnlessDamaged(kind).ifPresent(entry -> needed.add(skippedRows(entry.id())));
        }
        garbage.removeIf(item -> needed.contains(item.key())
                || lastDeletionOf(item.key()) > lastDeletion
                || item.modified().plus(GRACE).isAfter(now));
        Transfers.delete(store, garbage);
        return garbage.size();
    }

    private Optional<Entry> lastUnlessDamaged(Kind kind) throws IOException {
        try {
            return last(kind);
        } catch (DamagedDocumentException _) {
            return Optional.empty(); // Nobody can reach its rows any more.
        }
    }

    private Document<Optional<Entry>> document(Kind kind) {
        return new Document<>(
                store,
                folder().resolve(kind.name().toLowerCase(Locale.ROOT) + ".json"),
                FORMAT,
                json -> Optional.of(Entry.read(json)),
                (value, json) -> value.ifPresent(entry -> {
                    json.put("id", entry.id()).set("account", entry.account());
                    entry.pageEnds().forEach(json.putArray("page_ends")::add);
                }),
                Optional.empty());
    }

    private Document<Instant> heartbeatAt(ObjectKey key) {
        return new Document<>(
                store,
                key,
                FORMAT,
                json -> json.instant("time"),
                (time, json) -> json.put("time", time.toString()),
                Instant.EPOCH);
    }

    private ObjectKey folder() {
        return StoreLayout.of(index, "reports/" + lastDeletion);
    }
}
