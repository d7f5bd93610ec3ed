package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static dev.aisle.builder.testing.TestingShop.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.testing.FaultyStore;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.publication.PublishedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveFieldsTest {
    private static final String LIVE = "{\"live_fields\": [\"availability\", \"custom_attributes.eta\"]";
    private static final String SELL_OUT = "{\"patch\":\"p0\",\"fields\":{\"availability\":\"OUT_OF_STOCK\"}}";

    private TestingShop shop;

    @BeforeEach
    void build(@TempDir Path root) throws IOException {
        shop = new TestingShop(root);
        shop.build(shop.request(feed(10)).withSettings(settings(LIVE + "}")));
    }

    @Test
    void aFeedKeepsItsSayOnOtherFieldsAndOtherRecords() throws IOException {
        shop.update("id,stock,price\np0,0,99");

        shop.build(
                feed(17).stream().map(r -> r.replace("IN_STOCK", "PRE_ORDER")).toList());

        assertThat(shop.served().get(0)).contains("OUT_OF_STOCK", ":17");
        assertThat(shop.served().get(1)).contains("PRE_ORDER");
    }

    @Test
    void aWriteOutlastsFeedsAndReindexingAndAStaleFeedPublishesNothing() throws IOException {
        shop.log(edit(SELL_OUT));
        shop.log(edit("{\"patch\":\"p1\",\"fields\":{\"custom_attributes\":{\"eta\":null}}}"));
        shop.log(edit("{\"put\":" + feed(10).get(2).replace("May", "June") + "}"));
        shop.build(NO_FEED);
        shop.build(NO_FEED.withSettings(settings(LIVE + ", \"language\": \"de\"}")));

        assertThat(shop.build(feed(10)).outcome()).isEqualTo(Outcome.UNCHANGED);
        shop.build(feed(11));
        shop.build(feed(12));

        assertThat(shop.served().get(0)).contains("OUT_OF_STOCK", ":12", "May");
        assertThat(shop.served().get(1)).doesNotContain("eta");
        assertThat(shop.served().get(2)).contains("June");
    }

    @Test
    void anUpdateThatConfirmsAValueIsPublishedOnce() throws IOException {
        assertThat(shop.update("id,stock\np0,5").build().outcome()).isEqualTo(Outcome.PUBLISHED);
        assertThat(shop.update("id,stock\np0,4").build().outcome()).isEqualTo(Outcome.UNCHANGED);

        shop.build(
                feed(10).stream().map(r -> r.replace("IN_STOCK", "PRE_ORDER")).toList());

        assertThat(shop.served().getFirst()).contains("IN_STOCK");
    }

    @Test
    void aRecordThatLeavesTheFeedComesBackAsTheFeedHasIt() throws IOException {
        shop.update("id,stock\np0,0");
        shop.build(feed(10).subList(1, 10));

        shop.build(feed(10));

        assertThat(shop.served()).isEqualTo(feed(10));
        assertThat(shop.manifest().contents().files())
                .extracting(PublishedFile::name)
                .doesNotContain("live-marks");
    }

    @Test
    void aFieldThatWasTakenOutOfTheSettingFollowsTheFeedAgain() throws IOException {
        shop.update("id,stock\np0,0");
        shop.build(NO_FEED.withSettings(settings("{}")));

        shop.build(shop.request(feed(10)).withSettings(settings(LIVE + "}")));

        assertThat(shop.served()).isEqualTo(feed(10));
    }

    @Test
    void anUpdateThatOvertakesAFeedOutlastsItAndTheWritesThatItReplays() throws IOException {
        var raced = new AtomicBoolean();
        var contested = new FaultyStore(shop.store(), step -> {
            if (step.equals("before replace") && !raced.getAndSet(true)) {
                shop.log(edit("{\"put\":{\"product_id\":\"p0\",\"availability\":\"OUT_OF_STOCK\"}}"));
                shop.update("id,availability,eta\np0,preorder,July\np1,0,");
            }
        });

        shop.build(contested, shop.request(feed(17)).withAsOf(Instant.EPOCH));
        assertThat(shop.served().get(0)).contains("PRE_ORDER");
        assertThat(shop.served().get(1)).contains("OUT_OF_STOCK", ":17");

        shop.build(feed(18));
        assertThat(shop.served().get(0)).contains("PRE_ORDER", "July", ":18");
    }

    @Test
    void aFeedStillRepairsADamagedPublication() throws IOException {
        shop.update("id,stock\np0,0");
        try (Stream<Path> files = Files.list(shop.root().resolve("store/indexes/products/files"))) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }

        assertThat(shop.build(feed(11)).warnings()).anyMatch(warning -> warning.contains("update them again"));
        assertThat(shop.served()).isEqualTo(feed(11));
    }

    private static List<String> feed(int price) {
        return IntStream.range(0, 10).mapToObj(n -> """
                        {"product_id":"p%d","title":"Lamp","sale_price":%d,"availability":"IN_STOCK","custom_attributes":{"eta":"May"}}""".formatted(n, price)).toList();
    }

    private static Settings settings(String json) throws IOException {
        return Settings.parse(Json.MAPPER.readTree(json));
    }
}
