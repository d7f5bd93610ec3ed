package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.aisle.store.document.DamagedDocumentException;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Interactions that no build has taken in yet. They need no order, so each call is one new object. Each index has an
 * inbox, and the store has a shared one for what concerns all its indexes. Thread-safe, and holds no state.
 */
public record Inbox(ObjectStore store, ObjectKey folder) {
    private static final ObjectKey SHARED = new ObjectKey("people");
    private static final Pattern NAME = Pattern.compile("/(\\p{XDigit}{16})-\\p{XDigit}{16}\\.json$");
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "it is passed over");

    /** Most entries are tiny, so the time goes to round trips. */
    private static final int AT_ONCE = 24;

    /** What one call logged. The store does not interpret the items. */
    public record Entry(Instant time, List<JsonNode> items) {}

    public static Inbox of(ObjectStore store, IndexName index) {
        return new Inbox(store, StoreLayout.of(index, "inbox"));
    }

    public static Inbox shared(ObjectStore store) {
        return new Inbox(store, SHARED);
    }

    /** Logs items with one write. The key begins with the time, so entries list from the oldest. */
    public void post(Instant time, List<? extends JsonNode> items) throws IOException {
        store.create(
                newKey(time), entry(time, JsonNodeFactory.instance.arrayNode().addAll(items)));
    }

    /** The stored form of a list of items. */
    static byte[] entry(Instant time, JsonNode items) throws IOException {
        return FORMAT.write(json -> json.put("time", time.toString()).set("items", items));
    }

    ObjectKey newKey(Instant time) {
        return folder.resolve(HexFormat.of().toHexDigits(ChronoUnit.MICROS.between(Instant.EPOCH, time)) + "-"
                + Secrets.randomHex(Long.BYTES) + ".json");
    }

    public boolean isEmpty() throws IOException {
        return store.isEmpty(folder);
    }

    /** When the entry that has waited longest was logged. */
    public Optional<Instant> oldest() throws IOException {
        return store.list(folder, null).items().stream()
                .flatMap(item -> timeOf(item.key()).stream())
                .findFirst();
    }

    /** When an entry was logged. Empty if the key is not that of an entry. */
    public static Optional<Instant> timeOf(ObjectKey key) {
        Matcher name = NAME.matcher(key.value());
        return name.find()
                ? Optional.of(Instant.EPOCH.plus(HexFormat.fromHexDigitsToLong(name.group(1)), ChronoUnit.MICROS))
                : Optional.empty();
    }

    /** The oldest entries, in whole pages, until there are {@code most} or none is left. */
    public List<ObjectPage.Item> list(int most) throws IOException {
        var items = new ArrayList<ObjectPage.Item>();
        ObjectKey after = null;
        do {
            ObjectPage page = store.list(folder, after);
            items.addAll(page.items());
            after = page.next();
        } while (after != null && items.size() < most);
        return items;
    }

    /** Reads entries in parallel. Skips those that are gone or damaged, and tells {@code damage} of the latter. */
    public List<Entry> read(List<ObjectKey> keys, Consumer<String> damage) throws IOException {
        List<Optional<StoredObject>> stored = Transfers.map(keys, AT_ONCE, store::read);
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < keys.size(); i++) {
            try {
                if (stored.get(i).isPresent()) {
                    entries.add(FORMAT.read(
                            keys.get(i),
                            stored.get(i).orElseThrow().content(),
                            json -> new Entry(json.instant("time"), json.values("items"))));
                }
            } catch (DamagedDocumentException e) {
                damage.accept(String.valueOf(e.getMessage()));
            }
        }
        return entries;
    }

    public void delete(List<ObjectKey> keys) throws IOException {
        Transfers.map(keys, AT_ONCE, key -> {
            store.delete(key);
            return key;
        });
    }

    /** Moves the shared entries into the inbox of every index. After a crash some are copied again, which changes nothing. */
    public static void distribute(ObjectStore store, Clock clock) throws IOException {
        List<ObjectPage.Item> shared = shared(store).list(Integer.MAX_VALUE);
        var indexes = new ArrayList<IndexName>();
        for (IndexName index : shared.isEmpty() ? List.<IndexName>of() : Publications.indexes(store)) {
            if (!isDeleted(store, index, clock)) {
                indexes.add(index);
            }
        }
        if (indexes.isEmpty()) {
            return;
        }
        // One at a time and oldest first, so that no build sees an erasure before the entries that it is to erase.
        for (ObjectPage.Item item : shared) {
            Optional<StoredObject> entry = store.read(item.key());
            if (entry.isPresent()) {
                String name = item.key().value().substring(SHARED.value().length() + 1);
                Transfers.map(
                        indexes,
                        index -> store.create(
                                of(store, index).folder.resolve(name),
                                entry.orElseThrow().content()));
                store.delete(item.key());
            }
        }
    }

    private static boolean isDeleted(ObjectStore store, IndexName index, Clock clock) throws IOException {
        try {
            return new ChangeLog(store, index, clock).isDeleted();
        } catch (DamagedDocumentException damaged) {
            return false; // It must get the erasures for when it is repaired, and its own builds report the damage.
        }
    }
}
