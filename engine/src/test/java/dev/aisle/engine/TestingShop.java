package dev.aisle.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.CatalogWriter;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.semantic.Vectorizer;
import dev.aisle.engine.semantic.Vectors;
import dev.aisle.engine.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** A real index in a temporary folder, asked through the same JSON as the HTTP API. Single quotes stand for double. */
public final class TestingShop implements Closeable {
    private final Path folder;
    private final Settings settings;
    private final TestingModel model = new TestingModel();
    private Catalog catalog;
    private Clock clock = Clock.systemUTC();
    private SearchEngine engine;

    private TestingShop(Settings settings, List<JsonNode> records) throws IOException {
        this.folder = Files.createTempDirectory("aisle-test");
        this.settings = settings;
        try (var writer = CatalogWriter.create(folder, settings)) {
            put(writer, records, null);
        }
        open();
    }

    /** Each record is JSON, or {@code id|title} with more fields after another bar. */
    public static TestingShop of(String settings, String... records) {
        return of(settings, Stream.of(records).map(TestingShop::record).toList());
    }

    public static TestingShop of(String settings, List<JsonNode> records) {
        try {
            return new TestingShop(Settings.parse(json(settings)), records);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode record(String record) {
        if (record.startsWith("{")) {
            return json(record);
        }
        String[] parts = record.split("\\|", 3);
        var node = (ObjectNode) json(parts.length > 2 ? "{" + parts[2] + "}" : "{}");
        return node.put("product_id", parts[0]).put("title", parts[1]);
    }

    public static JsonNode json(String text) {
        try {
            return Json.MAPPER
                    .reader()
                    .with(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_SINGLE_QUOTES)
                    .readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces and removes whole products, in a new segment. */
    public void update(List<JsonNode> records, Collection<String> removedKeys) throws IOException {
        try (Catalog earlier = catalog;
                var writer = CatalogWriter.update(folder, settings)) {
            for (String key : removedKeys) {
                writer.remove(key);
            }
            put(writer, records, earlier.vectors());
        }
        open();
    }

    /** Where the signals file goes. The catalog sees it after {@link #reopen}. */
    public Path learnedFile() {
        return folder.resolve(SignalsFile.NAME);
    }

    public void reopen() throws IOException {
        catalog.close();
        open();
    }

    public Catalog catalog() {
        return catalog;
    }

    public TestingModel model() {
        return model;
    }

    public void use(Clock clock) {
        this.clock = clock;
        engine = null;
    }

    /** The same for as long as the catalog is, as when serving, so that later requests meet what earlier ones left. */
    public SearchEngine engine() {
        return engineUnder(settings);
    }

    public SearchEngine engineUnder(Settings settings) {
        if (engine == null) {
            engine = new SearchEngine(catalog, settings, model, clock);
        }
        return engine;
    }

    public JsonNode search(String body) {
        return search(json(body), Caller.TRUSTED);
    }

    public JsonNode search(String body, Caller caller) {
        return search(json(body), caller);
    }

    public JsonNode search(JsonNode body, Caller caller) {
        return written(
                json -> engine().search(SearchRequest.parse(body), caller).writeFields(json));
    }

    public JsonNode complete(String body) {
        return complete(json(body), Caller.TRUSTED);
    }

    public JsonNode complete(JsonNode body, Caller caller) {
        return written(json ->
                        engine().complete(CompletionRequest.parse(body), caller).writeFields(json))
                .path("completions");
    }

    public List<String> ids(String body) {
        return ids(search(body));
    }

    /** The page with nothing skipped, since an order by a formula scores every match. The body lacks its last brace. */
    public List<String> idsByScoringAll(String openBody, Caller caller) {
        return ids(search(openBody + ", 'order_by': [{'field': '_search_score * 2', 'order': 'desc'}]}", caller));
    }

    public static List<String> ids(JsonNode reply) {
        return strings(reply.path("products"), "product_id");
    }

    public static List<String> strings(JsonNode array, String field) {
        return array.valueStream().map(element -> element.path(field).asText()).toList();
    }

    /** A facet's values as {@code Red=2}, with a star on a selected one. */
    public static List<String> counts(JsonNode facet) {
        return facet.path("values")
                .valueStream()
                .map(value -> value.path("value").asText() + "=" + value.path("count")
                        + (value.path("selected").asBoolean() ? "*" : ""))
                .toList();
    }

    @Override
    public void close() throws IOException {
        catalog.close();
        IOUtils.rm(folder);
    }

    private void open() throws IOException {
        catalog = Catalog.open(folder);
        engine = null;
    }

    private void put(CatalogWriter writer, List<JsonNode> records, Vectors earlier) throws IOException {
        var products = records.stream()
                .map(Variant::parse)
                .collect(Collectors.groupingBy(Variant::productKey, LinkedHashMap::new, Collectors.toList()));
        for (var product : products.entrySet()) {
            writer.put(new Product(product.getKey(), product.getValue()));
        }
        writer.commit(new Vectorizer(new Models(List.of(model)), earlier, (_, _) -> {}));
    }

    public static JsonNode written(Reply reply) {
        var bytes = new ByteArrayOutputStream();
        try {
            try (var json = Json.MAPPER.createGenerator(bytes)) {
                json.writeStartObject();
                reply.writeFields(json);
                json.writeEndObject();
            }
            return Json.MAPPER.readTree(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
