package dev.aisle.cli.simulation;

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
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.testing.Race;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The races of the simulation, on real threads against an S3 server. */
class S3RacesTest {
    private static final String PRODUCTS = "/v1/indexes/products/products";
    private static final int WRITERS = 3;
    private static final int WRITES = 12;

    @TempDir
    Path root;

    @Test
    void writersBuildersAFeedAndCleanUpAtOnceLoseNothing() throws Exception {
        Clock clock = Clock.systemUTC();
        try (var s3 = S3Server.start();
                ObjectStore store = s3.newStore()) {
            var builder = new IndexBuilder(store, root, clock);
            builder.build(feed("old"), BuildProgress.NONE);
            BuildRequest feed = feed("new").withAsOf(clock.instant().minusMillis(1));
            var writing = new CountDownLatch(WRITERS);

            List<Long> created = Race.run(WRITERS + 3, racer -> {
                if (racer < WRITERS) {
                    try {
                        return write(store, racer);
                    } finally {
                        writing.countDown();
                    }
                }
                if (racer == WRITERS) {
                    builder.build(feed, BuildProgress.NONE);
                }
                for (int builds = 0; builds < 100 && writing.getCount() > 0; builds++) {
                    builder.build(BuildRequest.of(IndexName.DEFAULT, List.of()), BuildProgress.NONE);
                }
                return 0L;
            });
            builder.build(BuildRequest.of(IndexName.DEFAULT, List.of()), BuildProgress.NONE);

            assertThat(created.stream().mapToLong(Long::longValue).sum())
                    .as("one winner for each id")
                    .isEqualTo(WRITES);
            try (var search = new SearchHandler(store, clock, Log.problemsOnly(_ -> {}), root)) {
                JsonNode hits = Json.MAPPER
                        .readTree(search.answerTrusted(HttpApiEvents.of("GET", "/v1/search", "rows=100", ""))
                                .getBody())
                        .get("products");
                assertThat(hits).hasSize(WRITES + 1);
                assertThat(hits.findValuesAsText("title")).containsExactly("new");
                for (int writer = 0; writer < WRITERS; writer++) {
                    assertThat(hits.findValues("seen_by_" + writer)).hasSize(WRITES);
                }
            }
        }
    }

    /** Tries to create each record, and then marks it. Returns how many it created. */
    private long write(ObjectStore store, int writer) throws IOException {
        long created = 0;
        try (var handler = new WriteHandler(store, Clock.systemUTC(), Log.problemsOnly(_ -> {}), root)) {
            for (int n = 0; n < WRITES; n++) {
                int status = handler.answerTrusted(
                                HttpApiEvents.of("POST", PRODUCTS, "", "{\"data\":{\"product_id\":\"w" + n + "\"}}"))
                        .getStatusCode();
                assertThat(status).isIn(201, 400);
                created += status == 201 ? 1 : 0;
                var marked = handler.answerTrusted(HttpApiEvents.of(
                        "PATCH", PRODUCTS + "/w" + n, "", "{\"data\":{\"seen_by_" + writer + "\":true}}"));
                assertThat(marked.getStatusCode()).as(marked.getBody()).isEqualTo(200);
            }
        }
        return created;
    }

    private BuildRequest feed(String title) throws IOException {
        Path file = Files.writeString(
                root.resolve(title + ".jsonl"), "{\"product_id\":\"fed\",\"title\":\"" + title + "\"}\n");
        return BuildRequest.of(IndexName.DEFAULT, List.of(FileSource.of(file))).withForce(true);
    }
}
