package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.cli.gateway.LocalContext;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A feed in parts, from the write function through the builder's event to its report. */
class UploadTest {
    private static final String UPLOAD = "/v1/indexes/products/uploads/u1";

    @TempDir
    Path root;

    private ObjectStore store;
    private WriteHandler write;

    @BeforeEach
    void open() throws IOException {
        store = ObjectStores.folder(root.resolve("store"));
        write = new WriteHandler(store, Clock.systemUTC(), Log.problemsOnly(_ -> {}), root);
    }

    @AfterEach
    void close() throws IOException {
        write.close();
    }

    @Test
    void partsThatSplitACharacterAreBuiltAsOneFeedWithItsSkippedRows() throws IOException {
        byte[] feed = "id,title,price\n1,Café Mug,4\n2,Tent,dear\n3,Sock,2\n".getBytes(UTF_8);
        put(2, Arrays.copyOfRange(feed, 21, feed.length));
        assertThat(order(2, feed.length, false).path("message").asText()).contains("part 1 has not arrived");
        put(1, new byte[3]);
        assertThat(order(2, feed.length, false).path("message").asText()).contains("bytes together");
        put(1, Arrays.copyOf(feed, 21));
        assertThat(order(2, feed.length, false).path("state").asText()).isEqualTo("waiting");

        build();
        JsonNode build = build();

        assertThat(build.path("outcome").asText()).as("after a repeated event").isEqualTo("published");
        assertThat(build.at("/warnings/0").asText()).contains("export.csv line 3");
        assertThat(send("GET", "/v1/indexes/products/products/1", new byte[0])
                        .at("/data/0/title")
                        .asText())
                .isEqualTo("Café Mug");
        assertThat(new FeedUpload(store, IndexName.DEFAULT, "u1").parts()).isEmpty();
    }

    @Test
    void aFeedThatWouldRemoveTooMuchCanBeForcedWithoutSendingItAgain() throws IOException {
        order(1, put(1, "id,title\n1,Mug\n2,Tent\n3,Sock\n".getBytes(UTF_8)), false);
        build();
        int size = put(1, "id,title\n1,Mug\n".getBytes(UTF_8));
        order(1, size, false);
        assertThat(build().path("forcible").asBoolean()).isTrue();

        order(1, size, true);

        assertThat(build().path("products").asInt()).isOne();
    }

    @Test
    void aSizeWithAFractionIsRefused() throws IOException {
        put(1, new byte[1]);

        JsonNode reply = send("POST", UPLOAD, "{\"parts\": 1, \"size\": 1.5}".getBytes(UTF_8));

        assertThat(reply.path("message").asText()).isEqualTo("size => must be a whole number");
    }

    @Test
    void anAbandonedUploadGoesAfterADay() throws IOException {
        put(1, new byte[1]);
        var upload = new FeedUpload(store, IndexName.DEFAULT, "u1");

        FeedUpload.tidy(store, Instant.now());
        assertThat(upload.parts()).hasSize(1);
        FeedUpload.tidy(store, Instant.now().plus(Duration.ofHours(25)));
        assertThat(upload.parts()).isEmpty();
    }

    private int put(int number, byte[] part) throws IOException {
        assertThat(send("PUT", UPLOAD + "/parts/" + number, part).isMissingNode())
                .isTrue();
        return part.length;
    }

    private JsonNode order(int parts, int size, boolean force) throws IOException {
        return send(
                "POST",
                UPLOAD,
                "{\"name\":\"export.csv\",\"parts\":%d,\"size\":%d,\"force\":%b}"
                        .formatted(parts, size, force)
                        .getBytes(UTF_8));
    }

    private JsonNode build() throws IOException {
        try (var builder = new BuildHandler(store, root, Clock.systemUTC());
                var event = Files.newInputStream(Path.of("../events/upload-ordered.json"))) {
            builder.handleRequest(event, OutputStream.nullOutputStream(), new LocalContext(Duration.ofMinutes(1)));
        }
        return send("GET", UPLOAD, new byte[0]).path("build");
    }

    private JsonNode send(String method, String path, byte[] body) throws IOException {
        var event = HttpApiEvents.of(method, path, "", Base64.getEncoder().encodeToString(body));
        event.setIsBase64Encoded(true);
        return Json.MAPPER.readTree(write.answerTrusted(event).getBody());
    }
}
