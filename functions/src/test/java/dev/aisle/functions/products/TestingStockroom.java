package dev.aisle.functions.products;

import static dev.aisle.functions.http.TestingEvents.event;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.EditedCatalog;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.CatalogFiles;
import dev.aisle.engine.index.CatalogWriter;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.semantic.Vectorizer;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.UploadedFiles;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The write function over a folder, with just enough of a builder to move its log into segments. */
final class TestingStockroom implements Closeable {
    static final String PRODUCTS = "/v1/indexes/products/products";

    final ManualClock clock = new ManualClock();
    final ObjectStore folder;
    final ObservedStore store;
    final ChangeLog log;
    final WriteHandler handler;
    private final Path root;
    private final Path segments;
    private final List<WriteHandler> handlers = new ArrayList<>();

    /** A reply, as a client reads it. */
    record Reply(int status, String body) {
        JsonNode json() {
            return parse(body);
        }

        JsonNode data() {
            assertThat(status).as(body).isLessThan(300);
            return json().path("data");
        }

        List<String> ids() {
            return data().valueStream()
                    .map(record -> record.path("product_id").asText())
                    .toList();
        }

        /** The status and each code, such as {@code 400 1305 1307}. */
        String outcome() {
            return Stream.concat(
                            Stream.of(Integer.toString(status)),
                            json().path("errors").findValuesAsText("code").stream())
                    .collect(Collectors.joining(" "));
        }

        String message() {
            return json().path("message").asText();
        }
    }

    TestingStockroom(Path root) throws IOException {
        this.root = root;
        folder = ObjectStores.folder(root.resolve("store"));
        store = new ObservedStore(folder);
        log = new ChangeLog(folder, IndexName.DEFAULT, clock);
        segments = Files.createDirectories(root.resolve("segments"));
        handler = anotherFunction();
    }

    /** Parses JSON in which apostrophes stand for quotes. */
    static JsonNode json(String text) {
        return parse(text.replace('\'', '"'));
    }

    /** A further copy of the function, which shares only the store. */
    WriteHandler anotherFunction() throws IOException {
        var function = new WriteHandler(store, clock, Log.problemsOnly(_ -> {}), root.resolve("scratch"));
        handlers.add(function);
        return function;
    }

    Reply get(String rest) {
        return call("GET", PRODUCTS + rest, null, Map.of());
    }

    Reply delete(String rest) {
        return call("DELETE", PRODUCTS + rest, null, Map.of());
    }

    /** Sends {@code data}, in which apostrophes stand for quotes. */
    Reply write(String method, String rest, String data) {
        return call(method, PRODUCTS + rest, body(data), Map.of());
    }

    Reply call(String method, String target, String body, Map<String, String> headers) {
        return reply(handler.answerTrusted(event(method, target, body, headers)));
    }

    static String body(String data) {
        return "{\"data\": " + data.replace('\'', '"') + "}";
    }

    static Reply reply(APIGatewayV2HTTPResponse response) {
        return new Reply(response.getStatusCode(), response.getBody());
    }

    /** Publishes the pending edits as a further segment. */
    void build() throws IOException {
        Backlog backlog = log.backlog(null);
        Publication base = backlog.published();
        CatalogFiles files;
        try (Catalog catalog = base == null ? null : Catalog.open(segments);
                var writer = base == null
                        ? CatalogWriter.create(segments, Settings.DEFAULT)
                        : CatalogWriter.update(segments, Settings.DEFAULT)) {
            var edited = new EditedCatalog(ProductSource.of(catalog));
            for (LogEntry entry : backlog.products().edits()) {
                for (JsonNode edit : ((Change.Edits) entry.change()).edits()) {
                    edited.apply(Edit.of(edit));
                }
            }
            for (String key : edited.touchedProducts()) {
                if (edited.product(key).isEmpty()) {
                    writer.remove(key);
                } else {
                    writer.put(new Product(key, edited.product(key)));
                }
            }
            files = writer.commit(new Vectorizer(new Models(List.of()), null, (_, _) -> {}));
        }
        var publications = new Publications(folder, IndexName.DEFAULT, clock);
        UploadedFiles upload = publications.upload(segments, files.names(), base);
        publications.publish(
                base,
                "changes",
                new Contents(
                        upload.files(),
                        backlog.settings(),
                        files.products(),
                        files.variants(),
                        backlog.head(),
                        null,
                        false,
                        null,
                        Map.of()));
    }

    @Override
    public void close() throws IOException {
        for (WriteHandler function : handlers) {
            function.close();
        }
    }

    private static JsonNode parse(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("not JSON: " + text, e);
        }
    }
}
