package dev.aisle.builder.build;

import static dev.aisle.builder.testing.FeedText.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InferredSettingsTest {
    private final TestingShop shop;

    InferredSettingsTest(@TempDir Path root) {
        shop = new TestingShop(root);
    }

    @Test
    void searchesGoByWhatTheLatestFeedTells() throws IOException {
        shop.build(pricedIn("EUR"));
        assertThat(served().currency()).isEqualTo("EUR");
        assertThat(served().feeds().baseUrl()).isEqualTo("https://shop.example");
        assertThat(shop.build(pricedIn("EUR")).outcome()).isEqualTo(Outcome.UNCHANGED);

        assertThat(shop.build(pricedIn("GBP")).outcome()).isEqualTo(Outcome.PUBLISHED);
        assertThat(served().currency()).isEqualTo("GBP");

        shop.build(pricedIn(""));
        assertThat(served().currency()).isEqualTo("USD");
    }

    @Test
    void whatIsInferredNeverBecomesTheShopsOwn() throws IOException {
        shop.build(pricedIn("EUR"));

        var log = new ChangeLog(shop.store(), IndexName.DEFAULT, Clock.systemUTC());
        assertThat(log.backlog(null).settings()).isEmpty();
        assertThat(served().json()).isEmpty();
    }

    @Test
    void theShopsOwnSettingWinsForAsLongAsItIsGiven() throws IOException {
        shop.build(shop.request(pricedIn("EUR")).withSettings(Settings.parse(json("{'currency':'USD'}"))));
        assertThat(served().currency()).isEqualTo("USD");

        shop.build(TestingShop.NO_FEED.withSettings(Settings.DEFAULT));
        assertThat(served().currency()).isEqualTo("EUR");
    }

    @Test
    void aWriteKeepsItAndAnEarlierCatalogBringsItsOwnBack() throws IOException {
        long first = shop.build(pricedIn("EUR")).publication();
        shop.build(pricedIn("GBP"));
        shop.log(TestingShop.put("2", "Cup"));
        shop.build(TestingShop.NO_FEED);
        assertThat(served().currency()).isEqualTo("GBP");

        shop.log(new Change.Reactivate(first, json("{}"), true));
        shop.build(TestingShop.NO_FEED);
        assertThat(served().currency()).isEqualTo("EUR");
    }

    private static List<String> pricedIn(String currency) {
        return List.of("id,title,price,link", "1,Mug,5 " + currency + ",https://shop.example/mug");
    }

    private Settings served() throws IOException {
        return Settings.ofPublished(shop.manifest().contents().settings());
    }
}
