package dev.aisle.builder.snapshot;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code snapshots.json}: what each function's snapshot holds, and which one is being made. Thread-safe. */
final class SnapshotRegistry {
    private static final ObjectKey KEY = new ObjectKey("snapshots.json");
    private static final DocumentFormat FORMAT =
            new DocumentFormat(1, "delete it, and the builder function makes new snapshots");

    private final Document<Map<String, Entry>> document;

    /**
     * @param id tells two builders' attempts apart
     * @param version 0 until Lambda has given it one
     */
    record Snapshot(String id, Instant began, long version, SnapshotContents contents) {
        Snapshot numbered(long number) {
            return new Snapshot(id, began, number, contents);
        }
    }

    /**
     * @param live the last that the builder moved the alias to, which a deployment may have moved on since
     * @param next the one being made. Writing it takes a lease on the function
     * @param notBefore the end of the pause after a failure, or of a {@link DeploymentLock}
     */
    record Entry(@Nullable Snapshot live, @Nullable Snapshot next, Instant notBefore) {
        static final Entry NONE = new Entry(null, null, Instant.EPOCH);

        Entry withNext(@Nullable Snapshot snapshot) {
            return new Entry(live, snapshot, notBefore);
        }

        /** What a version holds, as far as is known. */
        SnapshotContents contentsOf(long version) {
            return live != null && live.version() == version ? live.contents() : SnapshotContents.NONE;
        }
    }

    SnapshotRegistry(ObjectStore store) {
        document = new Document<>(store, KEY, FORMAT, SnapshotRegistry::parse, SnapshotRegistry::write, Map.of());
    }

    Entry read(String function) throws IOException {
        return document.read().getOrDefault(function, Entry.NONE);
    }

    /** Changes a function's entry unless another builder has, and returns whether it now is {@code to}. */
    boolean advance(String function, Entry from, Entry to) throws IOException {
        return to.equals(document.update(before -> {
                    var after = new TreeMap<>(before);
                    if (before.getOrDefault(function, Entry.NONE).equals(from)) {
                        after.put(function, to);
                    }
                    return after;
                })
                .get(function));
    }

    private static Map<String, Entry> parse(DocumentFields json) {
        return json
                .list(
                        "functions",
                        function -> Map.entry(
                                function.text("name"),
                                new Entry(
                                        function.optional("live", SnapshotRegistry::parseSnapshot)
                                                .orElse(null),
                                        function.optional("next", SnapshotRegistry::parseSnapshot)
                                                .orElse(null),
                                        function.instant("not_before"))))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, _) -> first));
    }

    private static Snapshot parseSnapshot(DocumentFields json) {
        List<SnapshotContents.Index> indexes = json.list(
                "indexes",
                index -> new SnapshotContents.Index(
                        index.text("name"),
                        index.number("publication"),
                        index.list(
                                "files", file -> new SnapshotContents.File(file.text("digest"), file.number("size")))));
        return new Snapshot(
                json.text("id"), json.instant("began"), json.number("version"), new SnapshotContents(indexes));
    }

    private static void write(Map<String, Entry> entries, ObjectNode json) {
        ArrayNode functions = json.putArray("functions");
        entries.forEach((name, entry) -> {
            ObjectNode function = functions
                    .addObject()
                    .put("name", name)
                    .put("not_before", entry.notBefore().toString());
            if (entry.live() != null) {
                write(entry.live(), function.putObject("live"));
            }
            if (entry.next() != null) {
                write(entry.next(), function.putObject("next"));
            }
        });
    }

    private static void write(Snapshot snapshot, ObjectNode json) {
        ArrayNode indexes = json.put("id", snapshot.id())
                .put("began", snapshot.began().toString())
                .put("version", snapshot.version())
                .putArray("indexes");
        for (SnapshotContents.Index index : snapshot.contents().indexes()) {
            ArrayNode files = indexes.addObject()
                    .put("name", index.name())
                    .put("publication", index.publication())
                    .putArray("files");
            index.files()
                    .forEach(file ->
                            files.addObject().put("digest", file.digest()).put("size", file.size()));
        }
    }
}
