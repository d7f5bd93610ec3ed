package dev.aisle.functions.lambda;

import static dev.aisle.functions.http.TestingEvents.event;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import dev.aisle.engine.index.CatalogFiles;
import dev.aisle.engine.index.CatalogWriter;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.semantic.Vectorizer;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.log.Log;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import dev.aisle.store.publication.UploadedFiles;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A handler over a folder that it reads as it would a bucket, with a clock that is moved by hand. */
final class TestingShop implements Closeable {
    static final String PUBLIC = "{\"access\": \"public\"}";

    static final List<String> CATALOG = List.of("""
            {"product_id": "s1", "title": "Linen Shirt", "brand": "Tarn", "color": "White", "sale_price": 49}""", """
            {"product_id": "s2", "title": "Flannel Shirt", "brand": "Tarn", "color": "Red", "sale_price": 59}""", """
            {"product_id": "m1", "title": "Café Mug", "brand": "Kiln", "color": "Red", "sale_price": 12, "cost": 3}""");

    final ManualClock clock = new ManualClock();
    final ObjectStore folder;
    final ObservedStore store;
    final Keys keys;
    final String secretKey;
    final Path scratch;
    final SearchHandler handler;
    private final Path root;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    TestingShop(Path root) throws IOException {
        this(root, ObjectStores.folder(root.resolve("store")));
    }

    TestingShop(Path root, ObjectStore folder) throws IOException {
        this.root = root;
        this.folder = folder;
        store = new ObservedStore(folder);
        keys = new Keys(folder, clock);
        secretKey = keys.create(KeyKind.SECRET);
        scratch = root.resolve("scratch");
        handler = new SearchHandler(store, clock, jsonLog(), scratch);
    }

    Log jsonLog() {
        return Log.json(new PrintStream(log, true, UTF_8), clock);
    }

    /** Records of as many lamps, whose ids begin with the prefix. */
    static List<String> lamps(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> "{\"product_id\": \"" + prefix + n + "\", \"title\": \"Lamp\"}")
                .toList();
    }

    Manifest publish(List<String> records) throws IOException {
        return publish("products", "{}", records);
    }

    Manifest publish(String index, String settingsJson, List<String> records) throws IOException {
        Settings settings = Settings.parse(Json.MAPPER.readTree(settingsJson));
        Path directory = Files.createTempDirectory(root, "build");
        CatalogFiles files;
        try (var writer = CatalogWriter.create(directory, settings)) {
            Map<String, List<Variant>> products = records.stream()
                    .map(record -> Variant.parse(Answer.parse(record)))
                    .collect(Collectors.groupingBy(Variant::productKey, LinkedHashMap::new, Collectors.toList()));
            for (var product : products.entrySet()) {
                writer.put(new Product(product.getKey(), product.getValue()));
            }
            files = writer.commit(new Vectorizer(new Models(List.of(new UniformModel())), null, (_, _) -> {}));
        }
        UploadedFiles upload = publications(index)
                .upload(directory, files.names(), publications(index).current().orElse(null));
        return publish(index, new Contents(upload.files(), settings.json(), files.products(), files.variants()));
    }

    Manifest publish(String index, Contents contents) throws IOException {
        Publications publications = publications(index);
        return publications
                .publish(publications.current().orElse(null), "feed", contents)
                .orElseThrow();
    }

    /** Changes one byte of a publication's largest file. */
    void damage(String index, Manifest manifest) throws IOException {
        PublishedFile largest =
                Collections.max(manifest.contents().files(), Comparator.comparingLong(PublishedFile::size));
        Path file = folder.localFile(StoreLayout.file(new IndexName(index), largest))
                .orElseThrow();
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
    }

    void cutOffStore() {
        store.before(_ -> {
            throw new IOException("s3://hidden-bucket is unreachable");
        });
    }

    void restoreStore() {
        store.before(_ -> {});
    }

    /** Lets enough time pass for pointers and keys to be read again. */
    void pause() {
        clock.advance(Duration.ofSeconds(2));
    }

    Answer send(APIGatewayV2HTTPEvent event) {
        return new Answer(handler.handleRequest(event, null));
    }

    /** Sends a request with the secret key. */
    Answer send(String method, String target, String body) {
        return send(event(method, target, body, Map.of("x-api-key", secretKey)));
    }

    Answer get(String target) {
        return send("GET", target, null);
    }

    Answer get(String target, String key) {
        return send(event("GET", target, null, key.isEmpty() ? Map.of() : Map.of("x-api-key", key)));
    }

    List<String> logLines(String level) {
        return log.toString(UTF_8)
                .lines()
                .filter(line -> Answer.parse(line).path("level").asText().equals(level))
                .toList();
    }

    @Override
    public void close() throws IOException {
        handler.close();
    }

    private Publications publications(String index) {
        return new Publications(folder, new IndexName(index), clock);
    }
}
