package dev.aisle.functions.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.serving.Host;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.DamagedPublicationException;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.Publications;
import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The indexes of a store as staff see them: read afresh for each call, with their pending changes, and memory-mapped
 * only when a call needs records. Thread-safe.
 */
public final class ManagedIndexes implements Closeable {
    private final ObjectStore store;
    private final FileCache files;
    private final Models models = Models.installed();
    private final Clock clock;
    private final Log log;
    private final Map<IndexName, Backlog> backlogs = new ConcurrentHashMap<>();
    private final Map<IndexName, MappedPublication> lastMapped = new HashMap<>();

    public ManagedIndexes(ObjectStore store, Host host, Clock clock, Log log) throws IOException {
        this.store = store;
        this.files = new FileCache(store, host.scratch(), host.limits());
        this.clock = clock;
        this.log = log;
    }

    public ChangeLog changes(IndexName index) {
        return new ChangeLog(store, index, clock);
    }

    Publications publications(IndexName index) {
        return new Publications(store, index, clock);
    }

    /** The index with every change acknowledged before this call. Takes two round trips if nothing is new. */
    public Backlog backlog(IndexName index) throws IOException {
        Backlog backlog = changes(index).backlog(backlogs.get(index));
        if (backlog.exists()) {
            backlogs.put(index, backlog);
        } else {
            backlogs.remove(index);
        }
        return backlog;
    }

    /** The same, but refused if the index has been neither built nor written to. */
    public Backlog existing(IndexName index) throws IOException {
        Backlog backlog = backlog(index);
        if (!backlog.exists()) {
            throw noSuchIndex("index", index.value());
        }
        return backlog;
    }

    /** As {@link #existing}, but a refused first feed will do too, since it may need settings to be read. */
    public Backlog configurable(IndexName index) throws IOException {
        Backlog backlog = backlog(index);
        if (!backlog.exists()
                && new FeedReports(store, index, backlog.lastDeletion())
                        .last(FeedReports.Kind.FEED)
                        .isEmpty()) {
            throw noSuchIndex("index", index.value());
        }
        return backlog;
    }

    /** {@link Backlog#lastDeletion} as it was at the last read, or 0. It costs no round trip, and may be out of date. */
    long lastSeenDeletion(IndexName index) {
        Backlog seen = backlogs.get(index);
        return seen == null ? 0 : seen.lastDeletion();
    }

    /** The refusal of an index that does not exist, which {@code field} has named. */
    public static ServiceException noSuchIndex(String field, String name) {
        return ErrorCode.NOT_FOUND.of(
                field, "there is no index " + Json.quote(name) + "; check the name, or publish it with `aisle build`");
    }

    /** Logs a change directly after {@code seen}. False if another writer came first. */
    public boolean append(IndexName index, Author author, Backlog seen, Change change) throws IOException {
        Optional<Backlog> appended = changes(index).by(author).append(seen, change);
        appended.ifPresent(backlog -> backlogs.put(index, backlog));
        return appended.isPresent();
    }

    /** Logs the deletion of an index, which the builder carries out. Refused if there is nothing to delete. */
    public void delete(IndexName index) throws IOException {
        if (!new IndexDeletion(store, index, clock).request()) {
            throw noSuchIndex("index", index.value());
        }
    }

    /** Tells a draft that release 0.1.0 saved which settings its edits belong to, before those are replaced. */
    void anchorDraft(IndexName index, Backlog backlog) throws IOException {
        SavedDraft.of(store, index, backlog.lastDeletion())
                .change(saved -> saved.edited() && saved.base() == null
                        ? SettingsDraft.toSave(saved.revision(), saved.settings(), backlog.settings())
                        : saved);
    }

    /** The indexes that have a folder in the store, in order. One that is deleted, or holds only a draft, does not exist. */
    public List<IndexName> names() throws IOException {
        return Publications.indexes(store);
    }

    /** How the index's latest build ended, or a JSON null. */
    public JsonNode lastBuild(IndexName index) throws IOException {
        return BuildReport.of(store, index).read();
    }

    /**
     * Maps a publication, which the caller closes. The last one of each index stays mapped, so the next fetches only
     * new files.
     */
    public synchronized MappedPublication open(IndexName index, ManifestId id) throws IOException {
        MappedPublication mapped = lastMapped.get(index);
        if (mapped == null || !mapped.id().equals(id)) {
            mapped = map(index, id);
            MappedPublication previous = lastMapped.put(index, mapped);
            if (previous != null) {
                previous.close();
            }
        }
        mapped.tryRetain();
        return mapped;
    }

    @Override
    public synchronized void close() throws IOException {
        lastMapped.values().forEach(MappedPublication::close);
        lastMapped.clear();
        try (models) {
            files.close();
        }
    }

    private MappedPublication map(IndexName index, ManifestId id) throws IOException {
        Manifest manifest = publications(index).manifest(id);
        Settings settings = Settings.ofPublished(
                manifest.contents().settings(), manifest.contents().columns());
        Checkout checkout = checkout(index, manifest);
        try {
            return new MappedPublication(index, id, settings, checkout, models, clock, log);
        } catch (IOException | RuntimeException e) {
            checkout.close();
            throw e;
        }
    }

    /**
     * With the behavioural signals, so that a preview ranks as a search does. Only the current publication has them.
     */
    private Checkout checkout(IndexName index, Manifest manifest) throws IOException {
        try {
            return files.checkout(index, manifest.contents().servedFiles());
        } catch (DamagedPublicationException gone) {
            return files.checkout(index, manifest);
        }
    }
}
