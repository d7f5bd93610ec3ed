package dev.aisle.store.publication;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.object.WriteResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The publications of one index. Thread-safe, holds no state, and any number of builders may use it at once. */
public record Publications(ObjectStore store, IndexName index, Clock clock) {
    /** The key of a tombstone's feed event. It sorts after every feed and upload, and so wins a tie in time. */
    private static final String DELETION_EVENT = "~deletion";

    /** Names the indexes of a store, in order. Among them are those whose first build is under way, and deleted ones. */
    public static List<IndexName> indexes(ObjectStore store) throws IOException {
        return store.folders(StoreLayout.INDEXES).stream()
                .filter(IndexName::isValid)
                .map(IndexName::new)
                .toList();
    }

    /** Reads the pointer alone, in one round trip. Empty if nothing has been published, or the index is deleted. */
    public Optional<Pointer> pointer() throws IOException {
        return latestPointer().filter(pointer -> !pointer.deleted());
    }

    /** The same, but it may name a tombstone. */
    public Optional<Pointer> latestPointer() throws IOException {
        ObjectKey key = StoreLayout.pointer(index);
        Optional<StoredObject> stored = store.read(key);
        if (stored.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(PublicationJson.readPointer(key, stored.get()));
    }

    /** Reads a manifest and checks it against its digest. */
    public Manifest manifest(ManifestId id) throws IOException {
        ObjectKey key = StoreLayout.manifest(index, id);
        return PublicationJson.readManifest(key, id, store.read(key));
    }

    /** Reads the pointer and its manifest. Empty if nothing has been published, or the index is deleted. */
    public Optional<Publication> current() throws IOException {
        return current(null);
    }

    /** The same, in one round trip if {@code known} is still current. */
    public Optional<Publication> current(@Nullable Publication known) throws IOException {
        return latest(known).filter(publication -> !publication.isTombstone());
    }

    /** The base for the next publication, and for reading the log. Unlike {@link #current}, it may be a tombstone. */
    public Optional<Publication> latest() throws IOException {
        return latest(null);
    }

    /** The same, in one round trip if {@code known} is still the latest. */
    public Optional<Publication> latest(@Nullable Publication known) throws IOException {
        Optional<Pointer> pointer = latestPointer();
        while (pointer.isPresent()) {
            ManifestId id = pointer.get().manifest();
            try {
                return Optional.of(new Publication(
                        pointer.get(), known != null && known.id().equals(id) ? known.manifest() : manifest(id)));
            } catch (IOException unreadable) {
                // A reader that stalls after the pointer may find its manifest cleaned up.
                pointer = latestPointer();
                if (pointer.map(Pointer::manifest).equals(Optional.of(id))) {
                    throw unreadable;
                }
            }
        }
        return Optional.empty();
    }

    /** Hashes the named files. One that still links into {@code origin} is not read, and keeps its claim. */
    public static List<PublishedFile> describe(
            Path directory, List<String> names, @Nullable Checkout origin, UploadClaim claim) throws IOException {
        return Transfers.map(names, name -> {
            Path path = directory.resolve(name);
            Optional<PublishedFile> carried = origin == null ? Optional.empty() : origin.carriedOver(name, path);
            return carried.isPresent() ? carried.get() : PublishedFile.describe(name, path, claim);
        });
    }

    /**
     * Stores {@linkplain #describe described} files, several at a time.
     *
     * @param spared files that are not sent again, because clean-up must keep them until the publication is made: those
     *     of a publication that the base keeps, and those uploaded under a claim that has not lapsed
     * @param claim under which every other file is sent
     * @param progress told each file's size when it is done, from several threads
     */
    public UploadedFiles upload(
            Path directory,
            List<PublishedFile> files,
            Collection<PublishedFile> spared,
            UploadClaim claim,
            LongConsumer progress)
            throws IOException {
        Map<String, PublishedFile> stored = new ConcurrentHashMap<>();
        spared.forEach(file -> stored.put(file.sha256(), file));
        var uploadedBytes = new AtomicLong();
        List<PublishedFile> uploaded = Transfers.map(files, file -> {
            var claimed = new PublishedFile(file.name(), file.size(), file.sha256(), file.crc32c(), claim);
            PublishedFile same = stored.putIfAbsent(file.sha256(), claimed);
            if (same == null) {
                store.upload(StoreLayout.file(index, claimed), directory.resolve(file.name()));
                uploadedBytes.addAndGet(file.size());
            }
            progress.accept(file.size());
            return same == null ? claimed : same.renamed(file.name());
        });
        return new UploadedFiles(uploaded, uploadedBytes.get());
    }

    /** Stores all the named files of a directory, for the publication that follows {@code base}. */
    public UploadedFiles upload(Path directory, List<String> names, @Nullable Publication base) throws IOException {
        UploadClaim claim = UploadClaim.toFollow(base);
        List<PublishedFile> spared = base == null ? List.of() : base.contents().files();
        return upload(directory, describe(directory, names, null, claim), spared, claim, _ -> {});
    }

    /**
     * Writes a manifest and moves the pointer to it, if the pointer is still at {@code base}. After an exception the
     * index serves either the old publication or the new one, whole.
     *
     * @param base the publication to follow, or null for an index's first
     * @param contents whose files must have been uploaded
     * @return empty if another builder published first. Readers then saw nothing of this attempt: start again from the
     *     current publication
     */
    public Optional<Manifest> publish(
            @Nullable Publication base, String reason, Contents contents, Provenance provenance) throws IOException {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        if (base == null) {
            long load = Reason.isLoad(reason) ? 1 : 0;
            return publish(
                    null, new Manifest(1, now, reason, contents, List.of(), Epoch.first(now), null, load, provenance));
        }
        Manifest last = base.manifest();
        List<PastPublication> history = last.isTombstone() ? List.of() : PastPublication.keptAfter(base, reason, now);
        Epoch epoch = last.epoch().at(now, contents.lastChange());
        long number = last.number() + 1;
        long load = Reason.isLoad(reason) ? number : last.lastLoad();
        return publish(
                base, new Manifest(number, now, reason, contents, history, epoch, last.deletion(), load, provenance));
    }

    /** The same for a publication that no history will list, such as a trial's copy. */
    public Optional<Manifest> publish(@Nullable Publication base, String reason, Contents contents) throws IOException {
        return publish(base, reason, contents, Provenance.UNKNOWN);
    }

    /**
     * Follows {@code base} with a tombstone, which makes every file, manifest and log entry so far garbage. Numbering
     * continues from there, so work that is still under way cannot be mistaken for part of a new index of this name.
     *
     * @param change the log entry that asked for the deletion
     * @param asked when it did. Feeds that arrived before then are skipped as superseded
     */
    public Optional<Manifest> publishTombstone(@Nullable Publication base, long change, Instant asked)
            throws IOException {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        Manifest last = base == null ? null : base.manifest();
        long number = last == null ? 1 : last.number() + 1;
        FeedEvent lastEvent = last == null ? null : last.contents().feedEvent();
        var event = new FeedEvent(
                DELETION_EVENT, "", lastEvent != null && lastEvent.time().isAfter(asked) ? lastEvent.time() : asked);
        JsonNode settings = JsonNodeFactory.instance.objectNode();
        var nothing = new Contents(List.of(), settings, 0, 0, change, event, false, null, Map.of());
        Epoch epoch = (last == null ? Epoch.first(now) : last.epoch()).afterDeletion(now, change);
        var deletion = new Deletion(number, change, Learned.roundOf(last) + 1, asked);
        return publish(
                base,
                new Manifest(number, now, Reason.DELETION, nothing, List.of(), epoch, deletion, 0, Provenance.UNKNOWN));
    }

    private Optional<Manifest> publish(@Nullable Publication base, Manifest manifest) throws IOException {
        byte[] json = PublicationJson.writeManifest(manifest);
        var id = new ManifestId(manifest.number(), Sha256.hex(json));
        // The key holds the digest, so after a conflict these very bytes are there too.
        store.create(StoreLayout.manifest(index, id), json);
        return movePointer(base, id, manifest.isTombstone()) ? Optional.of(manifest) : Optional.empty();
    }

    private boolean movePointer(@Nullable Publication base, ManifestId id, boolean deleted) throws IOException {
        ObjectKey key = StoreLayout.pointer(index);
        byte[] json = PublicationJson.writePointer(id, deleted);
        WriteResult result;
        try {
            result = base == null
                    ? store.create(key, json)
                    : store.replace(key, base.pointer().version(), json);
        } catch (IOException unanswered) {
            return publishedAs(id.number()).orElseThrow(() -> unanswered).equals(id);
        }
        return result instanceof WriteResult.Written || publishedAs(id.number()).equals(Optional.of(id));
    }

    /** Finds which manifest took a number, and so whether a write whose answer was lost succeeded. */
    private Optional<ManifestId> publishedAs(long number) throws IOException {
        return latest().flatMap(latest -> latest.kept(number));
    }
}
