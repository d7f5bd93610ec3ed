package dev.aisle.store.publication;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.object.StoredObject;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The stored form of pointers and manifests. */
final class PublicationJson {
    private static final DocumentFormat FORMAT =
            new DocumentFormat(1, "restore it from a backup, or delete the index's folder and build again from a feed");

    private PublicationJson() {}

    static byte[] writePointer(ManifestId manifest, boolean deleted) throws IOException {
        return FORMAT.write(json -> {
            writeId(json, manifest);
            if (deleted) {
                json.put("deleted", true);
            }
        });
    }

    static Pointer readPointer(ObjectKey key, StoredObject stored) throws IOException {
        return FORMAT.read(
                key, stored.content(), json -> new Pointer(readId(json), stored.version(), json.flag("deleted")));
    }

    static byte[] writeManifest(Manifest manifest) throws IOException {
        Contents contents = manifest.contents();
        return FORMAT.write(json -> {
            json.put("number", manifest.number());

            json.put("created_at", manifest.createdAt().toString())
                    .put("reason", manifest.reason())
                    .put("products", contents.products())
                    .put("variants", contents.variants())
                    .put("last_change", contents.lastChange())
                    .put("recovery", contents.recovery());
            manifest.provenance().addTo(json);
            if (manifest.lastLoad() > 0) {
                json.putObject("last_load").put("publication", manifest.lastLoad());
            }
            if (!contents.columns().isEmpty()) {
                new TreeMap<>(contents.columns()).forEach(json.putObject("columns")::put);
            }
            new TreeMap<>(contents.experimentStarts())
                    .forEach((name, start) ->
                            json.withObjectProperty("experiment_starts").put(name, start.toString()));
            Epoch epoch = manifest.epoch();
            json.putObject("epoch")
                    .put("number", epoch.number())
                    .put("started_at", epoch.startedAt().toString())
                    .put("change_at_start", epoch.changeAtStart())
                    .put("log_floor", epoch.logFloor());
            Deletion deletion = manifest.deletion();
            if (deletion != null) {
                json.putObject("deletion")
                        .put("publication", deletion.publication())
                        .put("change", deletion.change())
                        .put("round", deletion.round())
                        .put("time", deletion.time().toString());
            }
            ArrayNode history = json.putArray("history");
            manifest.history().forEach(past -> writePast(history.addObject(), past));
            FeedEvent event = contents.feedEvent();
            if (event != null) {
                json.putObject("feed_event")
                        .put("key", event.key())
                        .put("sequencer", event.sequencer())
                        .put("time", event.time().toString());
            }
            // Apart, since release 0.1.0 refuses settings that have an unknown key.
            json.set("settings", contents.ownSettings());
            if (!contents.inferred().isEmpty()) {
                new TreeMap<>(contents.inferred()).forEach(json.putObject(Contents.INFERRED)::put);
            }
            writeFiles(json.putArray("files"), contents.files());
            Learned learned = contents.learned();
            if (learned != null) {
                ObjectNode part = json.putObject("learned")
                        .put("round", learned.round())
                        .put("at", learned.at().toString())
                        .put("oldest", learned.oldest().toString())
                        .put("newest", learned.newest().toString());
                Learned.FullRun full = learned.full();
                if (full != null) {
                    part.putObject("full_run")
                            .put("round", full.round())
                            .put("at", full.at().toString())
                            .put("newest", full.newest().toString());
                }
                writeFiles(part.putArray("files"), learned.allFiles().toList());
            }
        });
    }

    static Manifest readManifest(ObjectKey key, ManifestId id, Optional<StoredObject> stored) throws IOException {
        byte[] content = stored.orElseThrow(() -> new IOException(FORMAT.damage(key, "it is missing")))
                .content();
        if (!Sha256.hex(content).equals(id.sha256())) {
            throw new IOException(FORMAT.damage(key, "its checksum is wrong"));
        }
        return FORMAT.read(
                key,
                content,
                json -> new Manifest(
                        json.number("number"),
                        json.instant("created_at"),
                        json.text("reason"),
                        readContents(json),
                        json.list("history", PublicationJson::readPast),
                        json.optional("epoch", PublicationJson::readEpoch)
                                .orElseThrow(() -> new IllegalArgumentException("it has no epoch")),
                        json.optional("deletion", PublicationJson::readDeletion).orElse(null),
                        json.optional("last_load", load -> load.number("publication"))
                                .orElse(0L),
                        Provenance.of(json)));
    }

    private static Contents readContents(DocumentFields json) {
        return new Contents(
                json.list("files", PublicationJson::readFile),
                Contents.settingsOf(json.json("settings"), json.texts(Contents.INFERRED)),
                json.count("products"),
                json.count("variants"),
                json.number("last_change"),
                json.optional("feed_event", PublicationJson::readEvent).orElse(null),
                json.flag("recovery"),
                json.optional("learned", PublicationJson::readLearned).orElse(null),
                json.texts("columns"),
                json.texts("experiment_starts").entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, start -> Instant.parse(start.getValue()))));
    }

    /** The served file stands first. */
    private static Learned readLearned(DocumentFields json) {
        List<PublishedFile> files = json.list("files", PublicationJson::readFile);
        if (files.isEmpty()) {
            throw new IllegalArgumentException("learned has no files");
        }
        return new Learned(
                json.number("round"),
                json.instant("at"),
                json.instant("oldest"),
                json.instant("newest"),
                json.optional(
                                "full_run",
                                full -> new Learned.FullRun(
                                        full.number("round"), full.instant("at"), full.instant("newest")))
                        .orElse(null),
                files.getFirst(),
                files.subList(1, files.size()));
    }

    private static void writeFiles(ArrayNode json, List<PublishedFile> files) {
        for (PublishedFile file : files) {
            json.addObject()
                    .put("name", file.name())
                    .put("size", file.size())
                    .put("sha256", file.sha256())
                    .put("crc32c", file.crc32c())
                    .put("claim", file.claim().toString());
        }
    }

    private static PublishedFile readFile(DocumentFields json) {
        return new PublishedFile(
                json.text("name"),
                json.number("size"),
                json.text("sha256"),
                json.number("crc32c"),
                UploadClaim.parse(json.text("claim"))
                        .orElseThrow(() -> new IllegalArgumentException("a claim is malformed")));
    }

    private static FeedEvent readEvent(DocumentFields json) {
        return new FeedEvent(json.text("key"), json.text("sequencer"), json.instant("time"));
    }

    private static Deletion readDeletion(DocumentFields json) {
        return new Deletion(
                json.number("publication"), json.number("change"), json.number("round"), json.instant("time"));
    }

    private static Epoch readEpoch(DocumentFields json) {
        return new Epoch(
                json.number("number"),
                json.instant("started_at"),
                json.number("change_at_start"),
                json.number("log_floor"));
    }

    private static void writePast(ObjectNode json, PastPublication past) {
        writeId(json, past.id());
        json.put("created_at", past.createdAt().toString())
                .put("replaced_at", past.replacedAt().toString())
                .put("reason", past.reason())
                .put("products", past.products())
                .put("milestone", past.milestone());
        past.provenance().addTo(json);
    }

    private static PastPublication readPast(DocumentFields json) {
        return new PastPublication(
                readId(json),
                json.instant("created_at"),
                json.instant("replaced_at"),
                json.text("reason"),
                json.count("products"),
                json.flag("milestone"),
                Provenance.of(json));
    }

    private static void writeId(ObjectNode json, ManifestId id) {
        json.put("number", id.number()).put("sha256", id.sha256());
    }

    private static ManifestId readId(DocumentFields json) {
        return new ManifestId(json.number("number"), json.text("sha256"));
    }
}
