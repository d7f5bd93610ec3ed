package dev.aisle.builder.signals;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.index.signals.ExperimentTable;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runs between two full ones, on a log that is too large to be read each time. */
class IncrementalTrainingTest extends ShopWithShoppers {
    private final Random random = new Random(1);

    @BeforeEach
    void learnALargeLog(@TempDir Path root) throws IOException {
        openShop(root);
        for (int n = 0; n < 20; n++) {
            chose("regular" + n, "cap", "cap-core", Duration.ofDays(n));
        }
        did("fan", "checkout", 3, "belt-core");
        IntStream.range(0, 3).forEach(n -> did("pair" + n, "checkout", 2, "jeans-acme", "belt-acme"));
        padLog(500);
        train();
    }

    @Test
    void itLearnsWhatIsNewWithoutTheEarlierLogAndKeepsTheRest() throws IOException {
        Files.delete(stored(EventLog.filesAfter(0, learned().files()).getFirst()));
        IntStream.range(0, 4).forEach(n -> chose("early" + n, "bb", "belt-bolt", Duration.ZERO));
        train();
        IntStream.range(0, 9).forEach(n -> did("buyer" + n, "checkout", 0, "jeans-bolt"));
        did("fan", "click", 0, "cap-bolt");
        train();

        assertThat(learned().full().round()).isEqualTo(learned().round() - 2);
        assertThat(ids("{'q':'bb'}", Caller.TRUSTED)).containsExactly("belt-bolt");
        assertThat(ids("{'q':'cap'}", Caller.TRUSTED)).startsWith("cap-core");
        assertThat(ids("{'rows':1}", Caller.TRUSTED)).containsExactly("jeans-bolt");
        assertThat(ids("{'q':'belt'}", trusted("fan"))).startsWith("belt-core");
        assertThat(ids("{'q':'belt'}", trusted("pair1"))).startsWith("belt-acme");
        assertThat(ids("{'q':'belt'}", trusted("buyer1"))).startsWith("belt-bolt");
        assertThat(recommended("{'model':'bought_together','product_ids':['jeans-acme']}", Caller.TRUSTED))
                .containsExactly("belt-acme");
    }

    @Test
    void theAnalyticsAreThoseOfTheFullRunThatFollowsWithinHours() throws IOException {
        for (int round = 0; round < 3; round++) {
            for (String query : List.of("cap", "b", "zz", "größe", "x".repeat(130), "y".repeat(129), "q" + round)) {
                chose("u" + random.nextInt(5), query, "cap-acme", Duration.ofHours(random.nextInt(99)));
            }
            train();
        }
        JsonNode incremental = report();
        assertThat(incremental.at("/top_queries/0/count").asInt()).isEqualTo(23);

        buildIn(Duration.ofHours(5));
        assertThat(wasFull()).isFalse();
        buildIn(Duration.ofHours(7));
        assertThat(wasFull()).isTrue();
        assertThat(report()).isEqualTo(incremental);
        assertThat(learned().files()).extracting(PublishedFile::name).doesNotContain(RunBasis.SIGNALS);

        long round = learned().round();
        buildIn(Duration.ofHours(20));
        assertThat(learned().round()).isEqualTo(round);
    }

    @Test
    void aBurstDoesNotTakeAnEstablishedQuery() throws IOException {
        IntStream.range(0, 200).forEach(n -> chose("invented" + n, "cap", "cap-bolt", Duration.ZERO));
        train();

        assertThat(wasFull()).isFalse();
        assertThat(ids("{'q':'cap'}", Caller.TRUSTED)).startsWith("cap-core");
    }

    @Test
    void someoneWhoComesBackAfterAFullRunIsStillOnePerson() throws IOException {
        List.of("one", "two").forEach(user -> chose(user, "bb", "belt-bolt", Duration.ofDays(1)));
        post();
        buildIn(Duration.ofHours(7));
        List.of("one", "two").forEach(user -> chose(user, "bb", "belt-bolt", Duration.ZERO));
        train();
        assertThat(wasFull()).isFalse();
        assertThat(ids("{'q':'bb'}", Caller.TRUSTED)).isEmpty();

        chose("three", "bb", "belt-bolt", Duration.ZERO);
        train();
        assertThat(ids("{'q':'bb'}", Caller.TRUSTED)).containsExactly("belt-bolt");
    }

    @Test
    void anErasureTakesAFullRunAndLeavesNoEarlierFile() throws IOException {
        did("fan", "checkout", 0, "cap-core");
        train();
        List<PublishedFile> before = learned().allFiles().toList();

        Inbox.shared(shop.store())
                .post(Instant.now(), List.of(new LogItem.Erased(user("fan").key()).json()));
        shop.build(NO_FEED);

        assertThat(ids("{'q':'jeans'}", trusted("fan"))).startsWith("jeans-acme");
        assertThat(before).noneMatch(file -> Files.exists(stored(file)));
    }

    @Test
    void aLargeImportTakesAFullRun() throws IOException {
        padLog(60);
        train();

        assertThat(wasFull()).isTrue();
    }

    @Test
    void damagedSignalsOfTheFullRunAreMadeAgainWithNoWarning() throws IOException {
        searched("u", "cap", 3);
        train();
        Files.writeString(stored(learned().file(RunBasis.SIGNALS).orElseThrow()), "damaged");
        searched("u", "cap", 3);
        post();

        assertThat(shop.build(NO_FEED).warnings()).isEmpty();
        assertThat(wasFull()).isTrue();
        assertThat(report().path("searches").asInt()).isEqualTo(22);
    }

    @Test
    void anExperimentThatBeganSinceIsCountedAtOnce() throws IOException {
        shop.build(NO_FEED.withSettings(
                Settings.parse(json("{'experiments':[{'name':'e','settings':{'ranking_model':false}}]}"))));
        log("u", "{'type':'search','search':{'keywords':'cap'}}");
        train();

        assertThat(wasFull()).isFalse();
        try (SignalsFile signals = SignalsFile.open(stored(learned().served()))) {
            assertThat(ExperimentTable.read(signals, "e").isEmpty()).isFalse();
        }
    }

    private void chose(String user, String query, String id, Duration ago) {
        String event = "{'type':'%s','search':{'keywords':'%s'},'product_ids':[%s],'timestamp':'%s'}";
        log(user, event.formatted("search", query, "", now.minus(ago)));
        log(user, event.formatted("click", query, "'" + id + "'", now.minus(ago)));
    }

    /** Impressions of random ids teach nothing, and compress to about 18 KB each. */
    private void padLog(int events) {
        for (int n = 0; n < events; n++) {
            List<String> ids = Stream.generate(this::randomId).limit(120).toList();
            items.add(new LogItem.Acted(
                    user("crawler").key(), new Interaction(Action.IMPRESSION, ids, now, "", -1, 0, List.of())));
        }
    }

    private String randomId() {
        var bytes = new byte[150];
        random.nextBytes(bytes);
        return Base64.getEncoder().encodeToString(bytes);
    }

    private void buildIn(Duration time) throws IOException {
        new IndexBuilder(shop.store(), shop.scratch(), Clock.offset(Clock.systemUTC(), time))
                .build(NO_FEED, BuildProgress.NONE);
    }

    private Learned learned() throws IOException {
        return shop.manifest().contents().learned();
    }

    private boolean wasFull() throws IOException {
        return learned().full().round() == learned().round();
    }

    private Path stored(PublishedFile file) {
        return shop.store().localFile(StoreLayout.file(IndexName.DEFAULT, file)).orElseThrow();
    }
}
