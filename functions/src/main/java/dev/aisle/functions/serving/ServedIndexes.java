package dev.aisle.functions.serving;

import dev.aisle.engine.semantic.Models;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The indexes of a store. A name that is not known leads to a listing of the store, at most every two seconds, and is
 * not remembered: invented names cost neither calls nor memory. Thread-safe.
 */
public final class ServedIndexes implements Closeable {
    private final ObjectStore store;
    private final FileCache files;
    private final Models models = Models.installed();
    private final StoreChecks checks;
    private final Log log;
    private final PeriodicCheck<List<IndexName>> listing;
    private final ServedMappings mappings;
    private final Map<String, ServedIndex> indexes = new ConcurrentHashMap<>();

    public ServedIndexes(ObjectStore store, Host host, StoreChecks checks, Log log) throws IOException {
        this.store = store;
        this.files = new FileCache(store, host.scratch(), host.limits());
        this.checks = checks;
        this.log = log;
        this.listing = new PeriodicCheck<>("the list of indexes", this::discover, checks);
        this.mappings = new ServedMappings(store, checks);
    }

    /** Returns the current publication of an index for the caller to close, or empty if there is none. */
    public Optional<MappedPublication> acquire(String name) throws UnavailableException {
        ServedIndex index = find(name);
        if (index == null) {
            listing.requireSuccess();
            return Optional.empty();
        }
        return index.acquire();
    }

    /** The same for a caller without a key, to whom a private index looks like an absent one, even when it fails. */
    public Optional<MappedPublication> acquirePublic(String name) throws UnavailableException {
        ServedIndex index = find(name);
        if (index != null && index.isDeclaredPublic()) {
            Optional<MappedPublication> mapped = index.acquire();
            if (mapped.isPresent() && mapped.get().isPublic()) {
                return mapped;
            }
            mapped.ifPresent(MappedPublication::close);
        }
        requireServing();
        return Optional.empty();
    }

    /** Whether there is such an index, even if it cannot be served. With {@code onlyPublic}, a private one looks absent. */
    public boolean has(String name, boolean onlyPublic) {
        if (!indexes.containsKey(name) && listing.value() != null) {
            listing.refresh(); // A dialect asks this for each search of a sorted view, whose name is seldom an index's.
            if (!indexes.containsKey(name)) {
                return false;
            }
        }
        ServedIndex index = find(name);
        return index != null && !index.isDeleted() && (!onlyPublic || index.isDeclaredPublic());
    }

    /** Which index answers for a source, a store and a locale. */
    public ServedMappings mappings() {
        return mappings;
    }

    /** Throws if nothing is mapped and the store cannot be read. */
    public void requireServing() throws UnavailableException {
        if (indexes.values().stream().noneMatch(ServedIndex::isMapped)) {
            listing.await();
            listing.requireSuccess();
        }
    }

    /**
     * Reads the mappings, and maps the current publication of every index. What cannot be loaded is logged, and tried again
     * when asked for.
     *
     * @throws IOException if the store cannot be listed
     */
    public void mapAll() throws IOException {
        discover();
        long deadline = System.nanoTime() + checks.patience().init().toNanos();
        allChecks().forEach(check -> check.reload(Duration.ofNanos(deadline - System.nanoTime())));
    }

    /** Why the latest check of an index, of their list or of the mappings failed, or null if none did. */
    public @Nullable IOException failure() {
        return allChecks()
                .map(PeriodicCheck::failure)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Takes each mapped index through the steps of a switch, which fetches nothing and changes nothing. */
    public void rehearseSwitches() throws IOException {
        for (ServedIndex index : indexes.values()) {
            index.rehearseSwitch();
        }
    }

    /** The names of the indexes that are mapped, in order. */
    public List<String> mapped() {
        return indexes.entrySet().stream()
                .filter(entry -> entry.getValue().isMapped())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Has the next request for each index wait for its pointer, and the next that needs the mappings wait for those. */
    public void expire() {
        allChecks().forEach(PeriodicCheck::expire);
    }

    @Override
    public void close() throws IOException {
        indexes.values().forEach(ServedIndex::close);
        try (models) {
            files.close();
        }
    }

    private @Nullable ServedIndex find(String name) {
        ServedIndex index = indexes.get(name);
        if (index == null) {
            listing.await();
            index = indexes.get(name);
        }
        if (index != null) {
            index.refresh();
        }
        return index;
    }

    private Stream<PeriodicCheck<?>> allChecks() {
        return Stream.concat(
                Stream.of(listing, mappings.check()), indexes.values().stream().map(ServedIndex::check));
    }

    private List<IndexName> discover() throws IOException {
        List<IndexName> names = Publications.indexes(store);
        for (IndexName name : names) {
            var publications = new Publications(store, name, checks.clock());
            indexes.computeIfAbsent(name.value(), _ -> new ServedIndex(name, publications, files, models, checks, log));
        }
        return names;
    }
}
