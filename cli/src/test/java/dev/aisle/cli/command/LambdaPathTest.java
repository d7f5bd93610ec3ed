package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.testing.S3Server;
import dev.aisle.store.testing.S3Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The deployed path, driven by {@code aisle invoke}: a feed, the builder's handler, S3, the search handler. */
class LambdaPathTest extends ShellTest {
    private static final String FEED = """
            {"product_id":"tent-red","product_group_id":"tent","title":"Dome Tent","color":"Red"}
            {"product_id":"tent-green","product_group_id":"tent","title":"Dome Tent","color":"Green"}
            {"product_id":"mug","title":"Enamel Mug","color":"Green"}
            """;
    private static final String SEARCH = """
            {"version":"2.0","rawPath":"/v1/search","rawQueryString":"q=green+tent","isBase64Encoded":false,
             "requestContext":{"requestId":"r1","http":{"method":"GET","path":"/v1/search"}}}
            """;

    @Test
    void feedDroppedInTheBucketIsFoundByTheSearchHandler() throws IOException {
        Path search = shell.file("search.json", SEARCH);
        try (var s3 = S3Service.start()) {
            String bucket = s3.newBucket();
            String location = "s3://" + bucket + "/search";
            shell.environment.putAll(s3.environment());
            shell.environment.put("AISLE_STORE", location);
            try (ObjectStore store = s3.open(location)) {
                store.upload(new ObjectKey("feeds/spring range.jsonl"), shell.file("feed.jsonl", FEED));
            }
            String key = shell.run("keys", "create", "--kind", "publishable")
                    .succeeded()
                    .strip();

            JsonNode built = shell.run("invoke", shell.file("dropped.json", feedDropped(bucket)))
                    .json();
            JsonNode reply = shell.run("invoke", search, "--key", key).json();

            assertThat(built.at("/builds/0/outcome").asText()).isEqualTo("published");
            assertThat(reply.get("statusCode").asInt()).isEqualTo(200);
            JsonNode body = Json.MAPPER.readTree(reply.get("body").asText());
            assertThat(body.get("products").findValuesAsText("product_id")).containsExactly("tent-green");
            assertThat(shell.run("invoke", search).json().get("statusCode").asInt())
                    .isEqualTo(401);
        }
    }

    @Test
    void eventsAboutSourcesReachThePullFunction() throws IOException {
        var shop = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        shop.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(FEED.getBytes(UTF_8));
            }
        });
        shop.start();
        try (ObjectStore store = ObjectStores.folder(shell.store)) {
            String url = "http://127.0.0.1:" + shop.getAddress().getPort() + "/feed.jsonl";
            var source = new Source(store, IndexName.DEFAULT, "shop");
            source.definition()
                    .change(_ -> Optional.of(new SourceDefinition(
                            SourceDefinition.Kind.URL,
                            url,
                            SourceDefinition.Role.CATALOG,
                            Duration.ZERO,
                            null,
                            null,
                            null)));

            source.requestPull(false, Instant.now());
            JsonNode refused =
                    shell.run("invoke", "../events/pull-requested.json").json();
            shell.environment.put("AISLE_ALLOW_PRIVATE_SOURCES", "true");
            source.requestPull(false, Instant.now());
            JsonNode pulled =
                    shell.run("invoke", "../events/schedule.json", "--pull").json();

            assertThat(refused.at("/sources/0/cause").asText()).contains("private");
            assertThat(pulled.at("/sources/0/outcome").asText()).isEqualTo("building");
        } finally {
            shop.stop(0);
        }
        shell.run("invoke", "../events/search.json", "--pull").failed(1, "--pull takes an S3 or scheduled event");
    }

    @Test
    void storeWhoseServerHasGoneIsNamedInTheFailure() throws IOException {
        try (var s3 = S3Server.start()) {
            shell.environment.putAll(s3.environment());
            shell.environment.put("AISLE_STORE", "s3://" + s3.newBucket() + "/search");
            shell.run("build", shell.file("feed.jsonl", FEED)).succeeded();
        }
        shell.run("search", "tent").failed(1, "s3://");
    }

    @Test
    void fileThatIsNoEventIsRefused() throws IOException {
        shell.run("invoke", shell.file("other.json", "{\"source\":\"queue\"}")).failed(1, "neither", "events/");
        shell.run("invoke", shell.file("odd.json", "{\"requestContext\":{\"http\":{}},\"headers\":[]}"))
                .failed(1, "not a valid HTTP API event");
    }

    private static String feedDropped(String bucket) {
        return """
            {"Records":[{"eventName":"ObjectCreated:Put","eventTime":"2026-03-02T04:00:00Z",
              "s3":{"bucket":{"name":"%s"},"object":{"key":"search/feeds/spring+range.jsonl","sequencer":"0A"}}}]}
            """.formatted(bucket);
    }
}
