package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.service.BuildService;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.publication.IndexName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the API tells of an index's feeds, from the write function through the builder and back. */
class FeedReportsTest {
    private static final String INDEX = "/v1/indexes/products";
    private static final String ONE_BAD = "id,title,price\n1,Mug,4\n2,Cup,ask\n";
    private static final String UNKNOWN_COLUMNS = "Kennung X,Was,Wieviel\n1,Mug,4\n";

    private final Clock clock = Clock.systemUTC();
    private ObjectStore store;
    private WriteHandler write;
    private BuildService builds;
    private IndexBuilder builder;

    @BeforeEach
    void open(@TempDir Path root) throws IOException {
        store = ObjectStores.folder(root.resolve("store"));
        write = new WriteHandler(store, clock, Log.problemsOnly(_ -> {}), root);
        builds = new BuildService(store, root, clock, null);
        builder = new IndexBuilder(store, root, clock);
    }

    @AfterEach
    void close() throws IOException {
        write.close();
        builds.close();
    }

    @Test
    void anUploadShowsFromItsFirstPartUntilItEnds() throws IOException {
        send("PUT", "/uploads/u1/parts/1", ONE_BAD);
        assertThat(feeds().path("arriving").asBoolean()).isTrue();

        order("u1", ONE_BAD);
        assertThat(feeds().path("arriving").asBoolean()).isFalse();
        assertThat(feeds().path("building").asBoolean()).isTrue();
        assertThat(feeds().at("/upload/status/state").asText()).isEqualTo("waiting");

        builds.build(new FeedUpload(store, IndexName.DEFAULT, "u1"));
        assertThat(feeds().path("building").asBoolean()).isFalse();
        assertThat(feeds().at("/last_feed/upload").asText()).isEqualTo("u1");
    }

    @Test
    void aBuildByTheCommandShowsWhileItRunsAndAKilledOneNotForLong() throws IOException {
        upload("u1", ONE_BAD);
        var seen = new ArrayList<Boolean>();

        builder.build(BuildRequest.of(IndexName.DEFAULT, List.of(file(ONE_BAD))), (_, _, _) -> seen.add(isBuilding()));

        assertThat(seen).containsOnly(true);
        new FeedReports(store, IndexName.DEFAULT, 0)
                .heartbeat("killed", Instant.now().minusSeconds(61));
        assertThat(isBuilding()).isFalse();
        assertThat(feeds().at("/last_feed/origin").asText()).isEqualTo("command");
    }

    @Test
    void theReportOutlivesEditsSettingsAndUpdatesButNotTheNextFeed() throws IOException {
        upload("u1", ONE_BAD);
        JsonNode report = feeds().path("last_feed");

        send("PATCH", "/products/1", "{\"data\": {\"title\": \"Big Mug\"}}");
        publish("{\"ignored_words\": [\"new\"]}");
        builds.applyChanges(IndexName.DEFAULT, true);
        builder.update(IndexName.DEFAULT, file("id,price\n1,5\n1,6\n"), BuildProgress.NONE);

        assertThat(feeds().path("last_feed")).isEqualTo(report);
        assertThat(rows("last_feed", "").at("/data/0/title").asText()).isEqualTo("Cup");
        assertThat(rows("last_update", "").at("/data/0/row").asInt()).isEqualTo(3);

        upload("u2", "id,title,price\n1,Mug,4\n");
        assertThat(rows("last_feed", "").path("data")).isEmpty();
        assertThat(send("GET", "/feeds/" + report.path("id").asText() + "/skipped-rows", "")
                        .path("message")
                        .asText())
                .contains("only the rows of the last feed");
        assertThat(stored()).filteredOn(key -> key.endsWith(".skipped")).hasSize(1);
    }

    @Test
    void pagesOfARefusedFeedCrossTheStoredOnes() throws IOException {
        upload(
                "u1",
                IntStream.range(2, 2502).mapToObj(n -> n + ",Mug,ask\n").collect(joining("", "id,title,price\n", "")));

        assertThat(feeds().at("/last_feed/build/outcome").asText()).isEqualTo("refused");
        JsonNode page = rows("last_feed", "offset=1999&limit=1000");
        assertThat(page.path("total").asInt()).isEqualTo(2500);
        assertThat(page.path("data").valueStream().map(row -> row.path("row").asInt()))
                .containsExactlyElementsOf(IntStream.range(2001, 2502).boxed().toList());
        assertThat(rows("last_feed", "offset=999999999").path("data")).isEmpty();
        assertThat(rows("last_feed", "limit=1001").path("message").asText()).contains("limit");
    }

    @Test
    void aRefusedFirstUploadIsMendedByAMappingThatStillWaitsForItsBuild() throws IOException {
        upload("u1", UNKNOWN_COLUMNS);
        assertThat(send("GET", "", "").path("message").asText()).contains("there is no index");
        assertThat(feeds().at("/last_feed/columns").toString()).isEqualTo("[\"Kennung X\",\"Was\",\"Wieviel\"]");

        publish("{\"columns\": {\"Kennung X\": \"product_id\", \"Was\": \"title\", \"Wieviel\": \"sale_price\"}}");
        order("u1", UNKNOWN_COLUMNS);
        builds.build(new FeedUpload(store, IndexName.DEFAULT, "u1"));

        assertThat(feeds().at("/last_feed/build/outcome").asText())
                .as(feeds().toString())
                .isEqualTo("published");
        assertThat(send("GET", "/products/1", "").at("/data/0/title").asText()).isEqualTo("Mug");
    }

    @Test
    void deletingAnIndexRemovesItsReportsAlsoThoseOfARefusedSuccessor() throws IOException {
        var deletion = new IndexDeletion(store, IndexName.DEFAULT, clock);
        upload("u1", ONE_BAD);
        deletion.request();
        assertThat(feeds().path("last_feed").isNull()).isTrue();
        deletion.finish();
        assertThat(stored()).isEmpty();

        upload("u2", "id,title,price\n2,Cup,ask\n");
        deletion.finish();
        assertThat(rows("last_feed", "").path("data")).hasSize(1);

        assertThat(deletion.request()).isTrue();
        deletion.finish();
        assertThat(stored()).isEmpty();
    }

    @Test
    void cleanUpTakesOnlyWhatNoReportNames() throws IOException {
        upload("u1", ONE_BAD);
        List<String> needed = stored();
        var reports = new FeedReports(store, IndexName.DEFAULT, 0);
        store.create(reports.skippedRows("orphan"), new byte[1]);
        reports.heartbeat("killed", Instant.now());

        assertThat(reports.sweep(Instant.now())).isZero();
        assertThat(reports.sweep(Instant.now().plus(Duration.ofHours(2)))).isEqualTo(2);
        assertThat(stored()).isEqualTo(needed);
    }

    private List<String> stored() throws IOException {
        return store.listAll(new ObjectKey("indexes/products/reports")).stream()
                .map(item -> item.key().value())
                .toList();
    }

    private static FileSource file(String text) {
        return FileSource.of("feed.csv", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private void upload(String id, String feed) throws IOException {
        send("PUT", "/uploads/" + id + "/parts/1", feed);
        order(id, feed);
        builds.build(new FeedUpload(store, IndexName.DEFAULT, id));
    }

    private void order(String id, String feed) throws IOException {
        send("POST", "/uploads/" + id, "{\"parts\": 1, \"size\": " + feed.length() + "}");
    }

    private void publish(String settings) throws IOException {
        send("PUT", "/settings", settings);
        assertThat(send("GET", "/settings/validation", "").path("differences")).isNotEmpty();
        assertThat(send("POST", "/publications", "").has("change")).isTrue();
    }

    private boolean isBuilding() {
        var event = HttpApiEvents.of("GET", INDEX + "/feeds", "", "");
        return write.answerTrusted(event).getBody().contains("\"building\":true");
    }

    private JsonNode feeds() throws IOException {
        return send("GET", "/feeds", "");
    }

    private JsonNode rows(String report, String query) throws IOException {
        String path = INDEX + "/feeds/" + feeds().path(report).path("id").asText() + "/skipped-rows";
        return Json.MAPPER.readTree(
                write.answerTrusted(HttpApiEvents.of("GET", path, query, "")).getBody());
    }

    private JsonNode send(String method, String path, String body) throws IOException {
        return Json.MAPPER.readTree(write.answerTrusted(HttpApiEvents.of(method, INDEX + path, "", body))
                .getBody());
    }
}
