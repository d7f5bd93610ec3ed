package dev.aisle.infra.app;

import static dev.aisle.infra.app.Synthesized.BUILDER;
import static dev.aisle.infra.app.Synthesized.PULL;
import static dev.aisle.infra.app.Synthesized.SEARCH;
import static dev.aisle.infra.app.Synthesized.WRITE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.infra.testing.LoopbackShop;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.testing.EmbeddedMetrics;
import dev.aisle.store.testing.LambdaServer;
import dev.aisle.store.testing.PackagedFunction;
import dev.aisle.store.testing.S3Server;
import dev.aisle.store.testing.StandInFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip files under AWS's runtime client, with the handlers, variables and routes that the template gives them. */
class PackagedFunctionsIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Packages PACKAGES = new Packages(
            Path.of("../functions/target/aisle-functions.zip"),
            Path.of("../index-builder/target/aisle-index-builder.zip"),
            Path.of("unused"));

    @TempDir
    Path folder;

    private final Map<String, String> surroundings = new HashMap<>();
    private final Map<String, PackagedFunction> running = new HashMap<>();
    private Synthesized app;
    private String bucket;

    @AfterEach
    void stopFunctions() {
        running.values().forEach(PackagedFunction::close);
    }

    @Test
    void aPublicationMadeWhileTheFunctionsSleepIsServedAfterTheRestore() throws Exception {
        app = Synthesized.of(AisleApp.addStack(Synthesized.app(folder, Map.of()), PACKAGES));
        try (var s3 = S3Server.start();
                var lambda = new LambdaServer(Clock.systemUTC())) {
            bucket = s3.newBucket();
            surroundings.putAll(s3.environment());
            surroundings.putAll(lambda.environment());
            StandInFunction versions = lambda.add(app.functionId(SEARCH));
            lambda.add(app.functionId(WRITE));
            try (ObjectStore store = s3.open("s3://" + bucket)) {
                var keys = new Keys(store, Clock.systemUTC());
                String revoked = keys.create(KeyKind.SECRET);
                start(BUILDER, PACKAGES.builder());

                assertThat(drop(store, "one.csv", "id,title\nmug,Enamel Mug\n")
                                .at("/snapshots/0/snapshot")
                                .asText())
                        .isEqualTo("renewed");
                assertThat(versions.live().path("Version").asInt()).isEqualTo(2);

                List<PackagedFunction> serving =
                        List.of(start(SEARCH, PACKAGES.functions()), start(WRITE, PACKAGES.functions()));
                for (PackagedFunction function : serving) {
                    function.awaitCheckpoint();
                }
                drop(store, "two.csv", "id,title\nmug,Enamel Mug\ntent,Dome Tent\n");
                keys.revoke(keys.list().getFirst().id());
                String key = keys.create(KeyKind.SECRET);
                serving.forEach(PackagedFunction::restore);

                assertThat(body(send("GET", "/v1/search?q=tnet", key, "")).findValuesAsText("product_id"))
                        .containsExactly("tent");
                assertThat(send("GET", "/v1/search?q=mug", revoked, "")
                                .path("statusCode")
                                .asInt())
                        .isEqualTo(401);
                assertThat(send("GET", "/console", "", "").path("statusCode").asInt())
                        .isBetween(200, 308);

                body(send("PATCH", "/v1/indexes/products/products/mug", key, "{\"data\": {\"title\": \"Tin Cup\"}}"));
                JsonNode built =
                        JSON.readTree(running.get(BUILDER).call(Files.readString(Path.of("../events/schedule.json"))));
                assertThat(built.at("/builds/0/outcome").asText()).isEqualTo("published");
                assertThat(searchUntilFound("/v1/search?q=cup", key)).containsExactly("mug");

                pullAFeed(key);
            }
        }
        List<String> log = running.get(SEARCH).log();
        assertThat(log)
                .contains("Picked up _JAVA_OPTIONS: -Xms64m -Xmx" + new ServingMemory(2048).heapMegabytes() + "m");
        assertThat(log).anyMatch(line -> line.contains("Java vector incubator API enabled"));
        assertThat(EmbeddedMetrics.in(
                        log.stream().filter(line -> line.startsWith("{")).toList()))
                .extracting(EmbeddedMetrics.Point::series)
                .containsOnly("Aisle/SearchLatency Milliseconds Installation=Aisle/Aisle");
    }

    /** The builder's zip must hold all that the pull function needs to call a shop. */
    private void pullAFeed(String key) throws Exception {
        surroundings.put("AISLE_ALLOW_PRIVATE_SOURCES", "true");
        try (var shop = new LoopbackShop()) {
            shop.offer("{\"product_id\": \"rug\", \"title\": \"Wool Rug\"}");
            body(send("PUT", "/v1/indexes/products/sources/shop", key, JSON.writeValueAsString(shop.feedSource(60))));

            PackagedFunction pull = start(PULL, PACKAGES.builder());
            JsonNode reply = JSON.readTree(pull.call(Files.readString(Path.of("../events/schedule.json"))));

            assertThat(reply.at("/sources/0/outcome").asText())
                    .as(reply.toString())
                    .isEqualTo("building");
            assertThat(EmbeddedMetrics.in(pull.log().stream()
                            .filter(line -> line.startsWith("{"))
                            .toList()))
                    .extracting(EmbeddedMetrics.Point::series)
                    .containsExactly("Aisle/FailingSources Count Installation=Aisle/Aisle");
        }
    }

    private PackagedFunction start(String handler, Path zip) throws IOException {
        JsonNode function = app.function(handler);
        var variables = new HashMap<>(surroundings);
        variables.put(
                "AWS_LAMBDA_FUNCTION_MEMORY_SIZE", function.path("MemorySize").asText());
        function.at("/Environment/Variables")
                .properties()
                .forEach(variable -> variables.put(variable.getKey(), resolve(variable.getValue())));
        var started = new PackagedFunction(zip, handler, variables, function.has("SnapStart"), folder.resolve(handler));
        running.put(handler, started);
        return started;
    }

    /** As CloudFormation would, with each function named as in the template. */
    private String resolve(JsonNode value) {
        if (value.has("Ref")) {
            return value.path("Ref").asText().replace(app.idOf("AWS::S3::Bucket"), bucket);
        }
        return value.isTextual()
                ? value.asText()
                : value.at("/Fn::Join/1")
                        .valueStream()
                        .map(this::resolve)
                        .collect(Collectors.joining(value.at("/Fn::Join/0").asText()));
    }

    private JsonNode drop(ObjectStore store, String name, String feed) throws Exception {
        store.create(new ObjectKey("feeds/" + name), feed.getBytes(UTF_8));
        ObjectNode event = JSON.createObjectNode();
        ObjectNode s3 = event.putArray("Records")
                .addObject()
                .put("eventName", "ObjectCreated:Put")
                .put("eventTime", Instant.now().toString())
                .putObject("s3");
        s3.putObject("bucket").put("name", bucket);
        s3.putObject("object").put("key", "feeds/" + name).put("sequencer", "0A");
        JsonNode reply = JSON.readTree(running.get(BUILDER).call(event.toString()));
        assertThat(reply.at("/builds/0/outcome").asText()).as(reply.toString()).isEqualTo("published");
        return reply;
    }

    private JsonNode send(String method, String target, String key, String body) throws Exception {
        String[] parts = (target + "?").split("\\?", -1);
        ObjectNode event = JSON.createObjectNode()
                .put("version", "2.0")
                .put("rawPath", parts[0])
                .put("rawQueryString", parts[1])
                .put("body", body);
        event.putObject("headers").put("x-api-key", key);
        event.putObject("requestContext").putObject("http").put("method", method);
        return JSON.readTree(
                running.get(app.routed(parts[0]).path("Handler").asText()).call(event.toString()));
    }

    /** The function looks at the pointer every two seconds. */
    private List<String> searchUntilFound(String target, String key) throws Exception {
        List<String> found = List.of();
        for (int attempt = 0; attempt < 100 && found.isEmpty(); attempt++) {
            Thread.sleep(200);
            found = body(send("GET", target, key, "")).findValuesAsText("product_id");
        }
        return found;
    }

    private static JsonNode body(JsonNode reply) throws IOException {
        assertThat(reply.path("statusCode").asInt()).as(reply.toString()).isBetween(200, 299);
        return JSON.readTree(reply.path("body").asText());
    }
}
