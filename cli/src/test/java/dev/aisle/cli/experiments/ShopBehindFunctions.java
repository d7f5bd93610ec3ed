package dev.aisle.cli.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.file.FileSource;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A shop that is reached through both functions, and built by the builder. Single quotes stand for double. */
abstract class ShopBehindFunctions {
    static final String INDEX = "/v1/indexes/products";

    private final Clock clock = Clock.systemUTC();
    private final Log log = Log.problemsOnly(System.err::println);

    @TempDir
    Path root;

    private ObjectStore store;
    private String key;
    private WriteHandler write;
    private SearchHandler search;
    private int builds;

    void openShop(String csv) throws IOException {
        store = ObjectStores.folder(root.resolve("store"));
        key = new Keys(store, clock).create(KeyKind.SECRET);
        write = new WriteHandler(store, clock, log, root.resolve("write"));
        build(FileSource.of(Files.writeString(root.resolve("feed.csv"), csv)));
    }

    @AfterEach
    void closeShop() throws IOException {
        search.close();
        write.close();
    }

    void publish(String settings) throws IOException {
        send(200, "PUT", INDEX + "/settings", settings);
        send(202, "POST", INDEX + "/publications", "");
        build();
    }

    /** A new search function sees the new publication at once. */
    void build(FileSource... feeds) throws IOException {
        new IndexBuilder(store, root, clock)
                .build(BuildRequest.of(IndexName.DEFAULT, List.of(feeds)), BuildProgress.NONE);
        if (builds++ > 0) {
            search.close();
        }
        search = new SearchHandler(store, clock, log, root.resolve("search" + builds));
    }

    JsonNode send(int status, String method, String target, String body) throws IOException {
        String[] parts = (target + "?").split("\\?", -1);
        var event = HttpApiEvents.of(method, parts[0], parts[1], body.replace('\'', '"'));
        event.setHeaders(Map.of("x-api-key", key));
        var response =
                WriteHandler.answers(parts[0]) ? write.handleRequest(event, null) : search.handleRequest(event, null);
        assertThat(response.getStatusCode()).as(response.getBody()).isEqualTo(status);
        return Json.MAPPER.readTree(response.getBody());
    }

    static JsonNode json(String text) throws IOException {
        return Json.MAPPER.readTree(text.replace('\'', '"'));
    }
}
