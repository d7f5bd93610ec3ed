package dev.aisle.cli.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.lambda.PullHandler;
import dev.aisle.builder.service.BuildService;
import dev.aisle.builder.service.PollingSchedule;
import dev.aisle.cli.gateway.LocalContext;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.Source;
import dev.aisle.store.testing.LoopbackSite;
import dev.aisle.store.testing.ManualClock;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The write, pull and builder functions over one folder, each called by hand, beside a shop on loopback. */
final class FollowedShop implements AutoCloseable {
    static final String INDEX = "/v1/indexes/products";
    static final String SOURCE = INDEX + "/sources/main";

    final LoopbackSite site = new LoopbackSite();
    final ManualClock clock = new ManualClock();
    final Path folder;
    final ObjectStore store;
    final WriteHandler write;

    private final PullHandler puller;
    private final BuildService builds;

    FollowedShop(Path root) throws IOException {
        folder = root.resolve("store");
        store = ObjectStores.folder(folder);
        write = new WriteHandler(store, clock, Log.problemsOnly(_ -> {}), Files.createDirectory(root.resolve("write")));
        puller = new PullHandler(store, root, clock, Map.of("AISLE_ALLOW_PRIVATE_SOURCES", "true"));
        builds = new BuildService(store, Files.createDirectory(root.resolve("builds")), clock, null);
    }

    Source source() {
        return new Source(store, IndexName.DEFAULT, "main");
    }

    /** As an admin. Single quotes in the body stand for double ones. */
    @SuppressWarnings("AnnotateFormatMethod")
    APIGatewayV2HTTPResponse call(String method, String path, String body, Object... values) {
        return write.answerTrusted(event(method, path, body.formatted(values).replace('\'', '"')));
    }

    static APIGatewayV2HTTPEvent event(String method, String path, String body) {
        return HttpApiEvents.of(method, path, "", body);
    }

    JsonNode ok(String method, String path, String body, Object... values) throws IOException {
        APIGatewayV2HTTPResponse reply = call(method, path, body, values);
        assertThat(reply.getStatusCode()).as(reply.getBody()).isLessThan(300);
        return Json.MAPPER.readTree(String.valueOf(reply.getBody()));
    }

    JsonNode get(String path) throws IOException {
        return ok("GET", path, "");
    }

    void tickPuller() throws IOException {
        clock.advance(Duration.ofSeconds(1));
        var event = new ByteArrayInputStream("{\"detail-type\": \"Scheduled Event\"}".getBytes(UTF_8));
        puller.handleRequest(event, OutputStream.nullOutputStream(), new LocalContext(Duration.ofMinutes(15)));
    }

    void build() {
        new PollingSchedule(builds, store, clock, _ -> {}).poll();
    }

    /** One turn of the schedule, and the builds that it causes. */
    void tick() throws IOException {
        tickPuller();
        build();
    }

    /** Pulls on demand, and returns the report. */
    JsonNode pull(String source) throws IOException {
        ok("POST", source + "/pulls", "");
        tick();
        return get(source).path("last_pull");
    }

    /** Each record's id and one of its fields. */
    List<String> records(String field) throws IOException {
        return get(INDEX + "/products")
                .path("data")
                .valueStream()
                .map(record -> record.path("product_id").asText() + " "
                        + record.path(field).asText())
                .sorted()
                .toList();
    }

    long publication() throws IOException {
        return get(INDEX).path("publication").asLong();
    }

    @Override
    public void close() throws IOException {
        try (site;
                builds) {
            write.close();
        }
    }
}
