package dev.aisle.builder.lambda;

import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.testing.EmbeddedMetrics;
import dev.aisle.store.testing.LambdaServer;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import dev.aisle.store.testing.StandInFunction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The builder as a part of an installation: its time limit, its metrics, and the functions that it looks after. */
class InstalledBuilderTest {
    private static final Duration CALL = Duration.ofMinutes(15);

    private final ManualClock clock = new ManualClock();
    private final List<String> log = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>(Map.of("AISLE_INSTALLATION", "Shop"));
    private TestingShop shop;
    private ObservedStore store;

    @BeforeEach
    void dropFeed(@TempDir Path root) throws IOException {
        shop = new TestingShop(root);
        store = new ObservedStore(shop.store());
        store.upload(new ObjectKey("feeds/products/spring catalog.jsonl"), Files.write(root.resolve("feed"), lamps(4)));
    }

    @Test
    void aPublicationIsTimedAndTheServingMemoryIsStated() throws IOException {
        environment.put("AISLE_SERVING_MEMORY_MB", "1536");
        slowDown("open feeds/", Duration.ofSeconds(90));

        send("feed-created");
        send("feed-created");

        assertThat(EmbeddedMetrics.in(log))
                .containsExactly(new EmbeddedMetrics.Point(
                        "BuildSeconds", "Aisle/BuildSeconds Seconds Installation=Shop", clock.millis(), 90));
        assertThat(new Installation(store).memory()).contains(new ServingMemory(1536));
    }

    @Test
    void aFirstPublicationRenewsTheSnapshotsAndASmallOneDoesNotCallLambda() throws IOException {
        try (var lambda = new LambdaServer(clock)) {
            StandInFunction search = serve(lambda);

            assertThat(send("feed-created").at("/snapshots/0/snapshot").asText())
                    .isEqualTo("renewed");
            assertThat(search.live().path("Version").asInt()).isEqualTo(2);

            List<LambdaServer.Call> before = lambda.calls();
            shop.log(put("a", "One"));
            assertThat(outcome(send("change-logged"))).isEqualTo("published");
            assertThat(lambda.calls()).isEqualTo(before);
        }
    }

    @Test
    void theScheduleCatchesABuildFromElsewhereAndAFailedSnapshotDoesNotFailTheCall() throws IOException {
        try (var lambda = new LambdaServer(clock)) {
            serve(lambda).snapshotsEnd(Duration.ZERO, "Failed");
            shop.build(lamps(3));

            assertThat(send("schedule").at("/snapshots/0/detail").asText()).startsWith("version 2 is Failed");
            assertThat(EmbeddedMetrics.in(log))
                    .extracting(EmbeddedMetrics.Point::series)
                    .containsExactly("Aisle/SnapshotFailures Count Installation=Shop");
        }
    }

    @Test
    void aFeedThatOutlastsTheCallIsRefusedWithTheCommandThatBuildsIt() throws IOException {
        shop.build(lamps(3));
        slowDown("upload ", CALL);

        JsonNode build = send("feed-created").at("/builds/0");

        assertTooLong(build, " FEED");
        assertTooLong(BuildReport.of(store, IndexName.DEFAULT).read(), " FEED");
        assertThat(EmbeddedMetrics.in(log))
                .extracting(EmbeddedMetrics.Point::series)
                .containsExactly("Aisle/RefusedBuilds Count Installation=Shop");
        assertThat(shop.served()).isEqualTo(lamps(3));
    }

    @Test
    void aBuildThatPublishesJustInTimeIsReportedAsPublished() throws IOException {
        slowDown("create indexes/products/current.json", CALL);

        assertThat(outcome(send("feed-created"))).isEqualTo("published");
        assertThat(shop.served()).isEqualTo(lamps(4));
    }

    @Test
    void anUploadThatOutlastsTheCallSaysSoAndIsNotBuiltAgain() throws IOException {
        var upload = new FeedUpload(shop.store(), IndexName.DEFAULT, "u1");
        var order = new FeedUpload.Order("mugs.csv", 1, 14, false, clock.instant(), Author.user("ada"));
        upload.put(1, "id,title\na,Mug".getBytes(StandardCharsets.UTF_8));
        upload.order().overwrite(Optional.of(order));
        slowDown("upload ", CALL);

        send("upload-ordered");

        assertTooLong(upload.status(order).orElseThrow().detail(), " FEED");
        assertThat(outcome(send("upload-ordered"))).isEqualTo("superseded");
    }

    @Test
    void changesThatOutlastTheCallAreLeftAloneUntilTheyAreBuiltElsewhere() throws IOException {
        shop.build(lamps(3));
        shop.log(put("a", "One"));
        slowDown("upload ", CALL);
        assertTooLong(send("change-logged").at("/builds/0"), "");

        store.takeCalls();
        assertTooLong(send("schedule").at("/builds/0"), "");
        assertThat(store.takeCalls()).noneMatch(call -> call.contains("/files/"));

        shop.build(BuildRequest.of(IndexName.DEFAULT, List.of()));
        shop.log(put("b", "Two"));
        assertThat(outcome(send("schedule"))).isEqualTo("published");
        assertThat(shop.served()).hasSize(5);
    }

    @Test
    void changesThatOutlastedTheCallAreTriedAgainAfterADay() throws IOException {
        shop.log(put("a", "One"));
        slowDown("upload ", CALL);
        assertThat(outcome(send("change-logged"))).isEqualTo("refused");

        clock.advance(Duration.ofDays(1));

        assertThat(outcome(send("schedule"))).isEqualTo("published");
    }

    @Test
    void aBuildThatBeganLateIsNotBlamedButRetried() throws IOException {
        shop.log(put("a", "One"));
        store.before(call -> {
            if (call.startsWith("folders ") || call.startsWith("upload ")) {
                clock.advance(Duration.ofMinutes(10));
            }
        });
        assertThatIOException().isThrownBy(() -> send("schedule")).withMessageContaining("too little time");

        store.before(_ -> {});

        assertThat(outcome(send("schedule"))).isEqualTo("published");
    }

    private void assertTooLong(JsonNode build, String argument) {
        assertThat(build.path("outcome").asText()).isEqualTo("refused");
        assertThat(build.path("cause").asText())
                .contains("15 minutes")
                .endsWith("aisle build --store " + store.location() + " --index products" + argument);
    }

    /** Lets the first such call take this long. */
    private void slowDown(String prefix, Duration time) {
        var first = new AtomicBoolean(true);
        store.before(call -> {
            if (call.startsWith(prefix) && first.getAndSet(false)) {
                clock.advance(time);
            }
        });
    }

    private StandInFunction serve(LambdaServer lambda) {
        environment.putAll(lambda.environment());
        environment.put("AISLE_SERVING_FUNCTIONS", "search");
        return lambda.add("search");
    }

    private static String outcome(JsonNode reply) {
        return reply.at("/builds/0/outcome").asText();
    }

    private JsonNode send(String sample) throws IOException {
        var reply = new ByteArrayOutputStream();
        try (var handler = new BuildHandler(store, shop.scratch(), clock, environment);
                var event = Files.newInputStream(Path.of("../events", sample + ".json"))) {
            handler.handleRequest(event, reply, new LoggingContext(log));
        }
        return Json.MAPPER.readTree(reply.toByteArray());
    }
}
