package dev.aisle.builder.testing;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.UpdateResult;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.file.FileSource;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ProductCursor;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A folder store, with ways to build into it and to see what a reader would be served. */
public record TestingShop(Path root) {
    public static final BuildRequest NO_FEED = BuildRequest.of(IndexName.DEFAULT, List.of());

    public ObjectStore store() {
        return ObjectStores.folder(root.resolve("store"));
    }

    public Path scratch() {
        return root.resolve("scratch");
    }

    /** Records as the index stores them, in key order. The list may be changed. */
    public static List<String> lamps(int count) {
        return new ArrayList<>(IntStream.range(0, count)
                .mapToObj(n -> record("p%05d".formatted(n), "Lamp " + n))
                .toList());
    }

    public static String record(String id, String title) {
        return "{\"product_id\":\"%s\",\"title\":\"%s\"}".formatted(id, title);
    }

    public static Change put(String id, String title) throws IOException {
        return edit("{\"put\":" + record(id, title) + "}");
    }

    public static Change edit(String json) throws IOException {
        return new Change.Edits(List.of(Json.MAPPER.readTree(json)));
    }

    public void log(Change change) throws IOException {
        new ChangeLog(store(), IndexName.DEFAULT, Clock.systemUTC()).append(change);
    }

    public FileSource feed(List<String> records) throws IOException {
        return FileSource.of(Files.write(Files.createTempFile(root, "feed", ".jsonl"), records));
    }

    public BuildRequest request(List<String> records) throws IOException {
        return BuildRequest.of(IndexName.DEFAULT, List.of(feed(records)));
    }

    public BuildResult build(List<String> records) throws IOException {
        return build(request(records));
    }

    public BuildResult build(BuildRequest request) throws IOException {
        return build(store(), request);
    }

    public BuildResult build(ObjectStore through, BuildRequest request) throws IOException {
        return new IndexBuilder(through, scratch(), Clock.systemUTC()).build(request, BuildProgress.NONE);
    }

    public UpdateResult update(String file) throws IOException {
        return update(store(), feed(List.of(file)));
    }

    public UpdateResult update(ObjectStore through, FileSource file) throws IOException {
        return new IndexBuilder(through, scratch(), Clock.systemUTC())
                .update(IndexName.DEFAULT, file, BuildProgress.NONE);
    }

    public Manifest manifest() throws IOException {
        return manifest(IndexName.DEFAULT);
    }

    private Manifest manifest(IndexName index) throws IOException {
        return new Publications(store(), index, Clock.systemUTC())
                .current()
                .orElseThrow()
                .manifest();
    }

    public List<String> served() throws IOException {
        return served(IndexName.DEFAULT);
    }

    /** The records of the current publication, from files that passed their checksums. */
    public List<String> served(IndexName index) throws IOException {
        try (var cache = new FileCache(store(), root.resolve("reader"));
                Checkout checkout = cache.checkout(index, manifest(index));
                Catalog catalog = Catalog.open(checkout.directory())) {
            var records = new ArrayList<String>();
            ProductCursor cursor = catalog.cursor();
            while (cursor.next()) {
                cursor.product().variants().forEach(variant -> records.add(variant.toString()));
            }
            return records;
        }
    }
}
