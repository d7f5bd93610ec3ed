package dev.aisle.cli.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.simulation.Errands.Feed;
import dev.aisle.cli.simulation.Errands.Logged;
import dev.aisle.cli.simulation.Errands.Moment;
import dev.aisle.cli.simulation.Errands.Reactivation;
import dev.aisle.cli.simulation.Errands.Write;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ProductCursor;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * What the index ought to hold, worked out from the errands alone. It hears of each write and deletion in the store
 * as it happens, and holds the store to that at once.
 */
final class Model {
    final ObjectStore store;
    final List<Logged> log = new ArrayList<>();
    final List<String> violations = new CopyOnWriteArrayList<>();
    final Map<String, Integer> seen = new ConcurrentHashMap<>();

    private final Clock clock;
    private final Path scratch;
    private final List<Published> publications = new ArrayList<>();

    private record Published(Publication publication, Map<String, ObjectNode> records) {
        int lastChange() {
            return (int) Backlog.lastChangeOf(publication);
        }
    }

    Model(Path root, Clock clock) {
        this.store = ObjectStores.folder(root.resolve("store"));
        this.scratch = root.resolve("model");
        this.clock = clock;
    }

    synchronized Moment now() {
        return new Moment(publications.size(), log.size(), clock.instant());
    }

    synchronized Publication current() {
        return publications.getLast().publication();
    }

    synchronized Map<String, ObjectNode> recordsOf(long publication) {
        return publications.get((int) publication - 1).records();
    }

    /** The catalogs that the index has stood for since a moment, with at least {@code head} entries applied. */
    synchronized List<Map<String, ObjectNode>> catalogsSince(Moment moment, long head) {
        var catalogs = new ArrayList<Map<String, ObjectNode>>();
        for (Published published : publications.subList((int) moment.publication() - 1, publications.size())) {
            for (int last = (int) Math.max(head, published.lastChange()); last <= log.size(); last++) {
                catalogs.add(after(published, last));
            }
        }
        return catalogs;
    }

    void count(String event) {
        seen.merge(event, 1, Integer::sum);
    }

    void written(ObjectKey key, Object errand) throws IOException {
        if (key.value().endsWith(StoreLayout.CHANGE_SUFFIX)) {
            logged(StoreLayout.numberOf(key), (Logged) errand);
        } else if (key.value().endsWith("current.json")) {
            published(errand);
        }
    }

    void deleted(ObjectKey key) throws IOException {
        count("deleted from " + key.value().split("/", -1)[2]);
        if (key.value().endsWith(StoreLayout.CHANGE_SUFFIX)) {
            require(StoreLayout.numberOf(key) <= publications.getLast().lastChange(), "a pending entry was deleted");
        }
        requireKeptFiles();
    }

    private void logged(long number, Logged errand) {
        if (number <= log.size()) {
            count("freed number taken");
            return;
        }
        require(number == log.size() + 1, "the log has a gap before " + number);
        require(!log.contains(errand), errand + " was logged twice");
        if (errand instanceof Write write) {
            require(
                    catalogsSince(write.began(), log.size()).stream().anyMatch(write::isValidIn),
                    write + " should have been refused");
        }
        log.add(errand);
    }

    private void published(Object errand) throws IOException {
        Publication publication =
                new Publications(store, IndexName.DEFAULT, clock).current().orElseThrow();
        var next = new Published(publication, read(publication.manifest()));
        Published last = publications.isEmpty() ? null : publications.getLast();
        require(
                publication.number() == publications.size() + 1,
                "publication " + publication.number() + " is out of turn");
        require(last == null || next.lastChange() >= last.lastChange(), "the last change went back");
        if (errand instanceof Feed feed) {
            count("feed published");
            require(
                    holdsFeedAndLaterWrites(next, feed, last == null ? 0 : last.lastChange()),
                    "publication " + publication.number() + " lost part of its feed, or a write");
        } else {
            count("changes published");
            require(
                    next.records().equals(after(last, next.lastChange())),
                    "publication " + publication.number() + " is not the last one with its changes");
        }
        publications.add(next);
        requireKeptFiles();
    }

    /** A feed may replace only writes that began before it and were published before it. */
    private boolean holdsFeedAndLaterWrites(Published next, Feed feed, int published) {
        for (int replaced = 0; replaced <= published; replaced++) {
            if (replaced > 0
                    && log.get(replaced - 1).began().time().isAfter(feed.began().time())) {
                return false;
            }
            var records = new TreeMap<>(feed.records());
            for (Logged errand : log.subList(replaced, next.lastChange())) {
                if (errand instanceof Write write) {
                    write.applyTo(records);
                } else if (errand.began().time().isAfter(feed.began().time())) {
                    return false;
                }
            }
            if (records.equals(next.records())) {
                return true;
            }
        }
        return false;
    }

    private Map<String, ObjectNode> after(Published base, int last) {
        Map<String, ObjectNode> records = new TreeMap<>(base.records());
        for (Logged errand : log.subList(base.lastChange(), last)) {
            switch (errand) {
                case Write write -> write.applyTo(records);
                case Reactivation(long number, var _) -> {
                    if (base.publication().kept(number).isPresent()) {
                        records = new TreeMap<>(recordsOf(number));
                    }
                }
            }
        }
        return records;
    }

    private Map<String, ObjectNode> read(Manifest manifest) {
        var records = new TreeMap<String, ObjectNode>();
        try (var cache = new FileCache(store, scratch);
                Checkout checkout = cache.checkout(IndexName.DEFAULT, manifest);
                Catalog catalog = Catalog.open(checkout.directory())) {
            for (ProductCursor cursor = catalog.cursor(); cursor.next(); ) {
                cursor.product()
                        .variants()
                        .forEach(variant -> require(
                                records.put(variant.id(), variant.tree()) == null, variant.id() + " is there twice"));
            }
        } catch (IOException e) {
            violations.add("publication " + manifest.number() + " is not whole: " + e.getMessage());
        }
        return records;
    }

    private void requireKeptFiles() {
        current().kept().forEach(id -> {
            for (PublishedFile file : publications
                    .get((int) id.number() - 1)
                    .publication()
                    .manifest()
                    .contents()
                    .files()) {
                require(
                        Files.exists(store.localFile(StoreLayout.file(IndexName.DEFAULT, file))
                                .orElseThrow()),
                        "kept publication " + id.number() + " lacks " + file.name());
            }
        });
    }

    /** Noted and not thrown, since the code under test might catch it. */
    private void require(boolean holds, String violation) {
        if (!holds) {
            violations.add(violation);
        }
    }
}
