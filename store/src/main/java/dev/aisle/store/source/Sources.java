package dev.aisle.store.source;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Finds the sources of a store. Thread-safe, and holds no state. */
public record Sources(ObjectStore store) {
    public static final ObjectKey ROOT = StoreLayout.SOURCES;

    /** How the key of a request or a notice ends, for the bucket's notifications. */
    public static final String WAKE_SUFFIX = ".pull.json";

    /** A new source's secrets are written just before the source is. */
    private static final Duration ORPHANS_KEPT = Duration.ofHours(1);

    /** The source in whose folder a key lies. It need not exist. */
    public Optional<Source> of(ObjectKey key) {
        String[] names = key.value().split("/", 4);
        return names.length == 4
                        && names[0].equals(ROOT.value())
                        && IndexName.isValid(names[1])
                        && IndexName.isValid(names[2])
                ? Optional.of(new Source(store, new IndexName(names[1]), names[2]))
                : Optional.empty();
    }

    /** The sources of an index, by name. One that was just removed may be among them. */
    public List<Source> of(IndexName index) throws IOException {
        return store.folders(StoreLayout.sources(index)).stream()
                .filter(IndexName::isValid)
                .map(name -> new Source(store, index, name))
                .toList();
    }

    /** All sources. Deletes what a pull or a webhook has left in the folder of one that was removed meanwhile. */
    public List<Source> tidy(Instant now) throws IOException {
        var objects = new LinkedHashMap<Source, List<ObjectPage.Item>>();
        store.forEach(
                ROOT,
                item -> of(item.key())
                        .ifPresent(source -> objects.computeIfAbsent(source, _ -> new ArrayList<>())
                                .add(item)));
        var sources = new ArrayList<Source>();
        for (var source : objects.entrySet()) {
            List<ObjectPage.Item> items = source.getValue();
            ObjectKey definition = source.getKey().definition().key();
            if (items.stream().anyMatch(item -> item.key().equals(definition))) {
                sources.add(source.getKey());
            } else if (items.stream()
                    .allMatch(item -> item.modified().plus(ORPHANS_KEPT).isBefore(now))) {
                Transfers.delete(store, items);
            }
        }
        return sources;
    }
}
