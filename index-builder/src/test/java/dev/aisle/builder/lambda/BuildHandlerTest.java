package dev.aisle.builder.lambda;

import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.put;
import static dev.aisle.builder.testing.TestingShop.record;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.testing.FaultyStore;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildHandlerTest {
    private static final Path SAMPLE = Path.of("../events/feed-created.json");

    private final List<String> log = new ArrayList<>();
    private TestingShop shop;
    private ObjectStore store;
    private int writes;
    private Clock clock = Clock.systemUTC();

    @BeforeEach
    void openShop(@TempDir Path root) {
        shop = new TestingShop(root);
        store = shop.store();
    }

    @Test
    void theSampleEventPublishesItsFeed() throws IOException {
        List<String> records = lamps(3);
        records.add("{}");
        drop("feeds/products/spring catalog.jsonl", records);

        JsonNode build = send(Json.MAPPER.readTree(SAMPLE.toFile()));

        assertThat(shop.served()).isEqualTo(lamps(3));
        assertThat(build.path("outcome").asText()).isEqualTo("published");
        assertThat(build.at("/feeds/0/format").asText()).isEqualTo("JSON Lines");
        assertThat(build.at("/warnings/0").asText()).contains("spring catalog.jsonl line 4");
        assertThat(log).containsExactly(build + "\n");
    }

    @Test
    void theFolderNamesTheIndex() throws IOException {
        send(drop("feeds/größen+100%.jsonl", lamps(2)));
        send(drop("feeds/outlet/2026/all", lamps(3)));

        assertThat(shop.served()).isEqualTo(lamps(2));
        assertThat(shop.served(new IndexName("outlet"))).isEqualTo(lamps(3));
    }

    @Test
    void repeatedAndLateEventsChangeNothing() throws IOException {
        JsonNode monday = drop("feeds/monday", lamps(3));
        JsonNode tuesday = drop("feeds/tuesday", lamps(4));

        assertThat(outcomes(tuesday, monday, tuesday)).containsExactly("published", "superseded", "superseded");
        assertThat(shop.manifest().number()).isEqualTo(1);

        shop.build(lamps(5));
        assertThat(outcomes(tuesday)).containsExactly("superseded");
        assertThat(shop.served()).isEqualTo(lamps(5));
    }

    @Test
    void aLateEventCannotUndoAFeedThatChangedNothing() throws IOException {
        JsonNode original = drop("feeds/original", lamps(3));
        JsonNode mistake = drop("feeds/mistake", lamps(4));
        JsonNode correction = drop("feeds/correction", lamps(3));

        assertThat(outcomes(original, correction, mistake)).containsExactly("published", "unchanged", "superseded");
        assertThat(shop.served()).isEqualTo(lamps(3));
    }

    @Test
    void aBadFeedIsLoggedWithItsCauseAndNotRetried() throws IOException {
        send(drop("feeds/all", lamps(10)));
        JsonNode deleted = drop("feeds/deleted", lamps(10));
        store.delete(new ObjectKey("feeds/deleted"));

        assertThat(outcomes(
                        deleted,
                        drop("feeds/empty", List.of()),
                        drop("feeds/few", lamps(1)),
                        drop("feeds/My Shop/all", lamps(10))))
                .containsOnly("refused");

        assertThat(String.join("", log)).containsSubsequence("does not exist", "is empty", "over half", "lower-case");
        assertThat(shop.served()).isEqualTo(lamps(10));
    }

    @Test
    void aStoreFailureIsThrownSoThatLambdaRetries() throws IOException {
        JsonNode event = drop("feeds/all", lamps(3));
        store = new FaultyStore(shop.store(), step -> {
            if (step.equals("before open")) {
                throw new IOException("the store is down");
            }
        });

        assertThatThrownBy(() -> send(event)).isInstanceOf(IOException.class).hasMessage("the store is down");
        assertThat(log).singleElement().asString().contains("failed", "the store is down");

        store = shop.store();
        assertThat(outcomes(event)).containsExactly("published");
    }

    @Test
    void onlyNewFilesUnderTheStoresOwnFeedsCount() throws IOException {
        drop("feeds/all", lamps(3));
        store = new FaultyStore(shop.store(), "s3://aisle-store/shop", _ -> {});
        JsonNode removal = event("shop/feeds/all");
        ((ObjectNode) removal.at("/Records/0")).put("eventName", "ObjectRemoved:Delete");
        JsonNode otherBucket = event("shop/feeds/all");
        ((ObjectNode) otherBucket.at("/Records/0/s3/bucket")).put("name", "other");

        assertThat(outcomes(
                        removal, otherBucket, event("feeds/all"), event("shop/keys.json"), event("shop/feeds/new/")))
                .containsOnly("ignored");
        assertThat(outcomes(event("shop/feeds/all"))).containsExactly("published");
    }

    @Test
    void aNewProcessClearsWhatAKilledBuildLeft() throws IOException {
        Files.createFile(
                Files.createDirectories(shop.scratch().resolve("build/catalog")).resolve("_0.cfs"));

        assertThat(BuildHandler.emptied(shop.scratch())).isEmptyDirectory();
    }

    @Test
    void onlyTheCallOfTheOldestPendingChangeBuildsAndItTakesThemAll() throws IOException {
        shop.log(put("a", "One"));
        shop.log(put("b", "Two"));
        JsonNode first =
                Json.MAPPER.readTree(Path.of("../events/change-logged.json").toFile());
        JsonNode second = event("indexes/products/changes/0000000002.change.json");

        assertThat(outcomes(second, first, first, second))
                .containsExactly("superseded", "published", "superseded", "superseded");
        assertThat(shop.served()).containsExactly(record("a", "One"), record("b", "Two"));
    }

    @Test
    void aChangeWhoseEventWasLostIsBuiltByALaterOne() throws IOException {
        shop.log(put("a", "One"));
        shop.log(put("b", "Two"));
        clock = Clock.offset(clock, Duration.ofMinutes(2));

        assertThat(outcomes(event("indexes/products/changes/0000000002.change.json")))
                .containsExactly("published");
        assertThat(shop.served()).hasSize(2);
    }

    @Test
    void theScheduleBuildsWhatIsPendingAndNothingElse() throws IOException {
        shop.log(put("a", "One"));
        JsonNode schedule =
                Json.MAPPER.readTree(Path.of("../events/schedule.json").toFile());

        assertThat(outcomes(schedule, schedule)).containsExactly("published", "unchanged");
        assertThat(shop.served()).containsExactly(record("a", "One"));
    }

    /** Stores a feed, and returns the event that announces it. */
    private JsonNode drop(String key, List<String> records) throws IOException {
        store.upload(new ObjectKey(key), Files.write(shop.root().resolve("feed"), records));
        return event(key);
    }

    private JsonNode event(String key) throws IOException {
        JsonNode event = Json.MAPPER.readTree(SAMPLE.toFile());
        writes++;
        ((ObjectNode) event.at("/Records/0"))
                .put("eventTime", Instant.ofEpochSecond(writes).toString());
        ((ObjectNode) event.at("/Records/0/s3/object"))
                .put("key", URLEncoder.encode(key, UTF_8).replace("%2F", "/"))
                .put("sequencer", "%04X".formatted(writes));
        return event;
    }

    private List<String> outcomes(JsonNode... events) throws IOException {
        var outcomes = new ArrayList<String>();
        for (JsonNode event : events) {
            outcomes.add(send(event).path("outcome").asText());
        }
        return outcomes;
    }

    private JsonNode send(JsonNode event) throws IOException {
        var reply = new ByteArrayOutputStream();
        try (var handler = new BuildHandler(store, shop.scratch(), clock)) {
            handler.handleRequest(
                    new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(event)), reply, new LoggingContext(log));
        }
        return Json.MAPPER.readTree(reply.toByteArray()).at("/builds/0");
    }
}
