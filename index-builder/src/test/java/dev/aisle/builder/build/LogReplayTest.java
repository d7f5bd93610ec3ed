package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static dev.aisle.builder.testing.TestingShop.edit;
import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.put;
import static dev.aisle.builder.testing.TestingShop.record;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.testing.FaultyStore;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Change;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogReplayTest {
    private TestingShop shop;

    @BeforeEach
    void openShop(@TempDir Path root) throws IOException {
        shop = new TestingShop(root);
        shop.build(lamps(20));
    }

    @Test
    void editsApplyInOrderAndMoveVariantsBetweenProducts() throws IOException {
        shop.log(put("a", "One"));
        shop.log(edit("{\"patch\":\"a\",\"fields\":{\"product_group_id\":\"g\",\"title\":null}}"));
        shop.log(edit("{\"patch\":\"p00000\",\"fields\":{\"product_group_id\":\"g\"}}"));
        shop.log(edit("{\"remove\":\"p00001\"}"));

        BuildResult result = shop.build(NO_FEED);

        assertThat(shop.served())
                .startsWith(
                        "{\"product_id\":\"a\",\"product_group_id\":\"g\"}",
                        "{\"product_id\":\"p00000\",\"product_group_id\":\"g\",\"title\":\"Lamp 0\"}",
                        record("p00002", "Lamp 2"));
        assertThat(List.of(result.products(), result.variants())).containsExactly(19, 20);
        assertThat(shop.build(NO_FEED).outcome()).isEqualTo(Outcome.UNCHANGED);
    }

    @Test
    void aFeedReplacesPublishedWritesAndKeepsPendingOnes() throws IOException {
        shop.log(put("old", "Published"));
        shop.build(NO_FEED);
        shop.log(put("new", "Pending"));

        shop.build(lamps(20));

        assertThat(shop.served()).contains(record("new", "Pending")).doesNotContain(record("old", "Published"));
    }

    @Test
    void aFeedKeepsWritesPublishedSinceItWasHandedIn() throws IOException {
        Instant handedIn = Instant.now().minusSeconds(1);
        shop.log(edit("{\"patch\":\"p00000\",\"fields\":{\"sale_price\":5}}"));
        shop.build(NO_FEED);
        List<String> renamed = lamps(20);
        renamed.set(0, record("p00000", "Lantern"));

        shop.build(shop.request(renamed).withAsOf(handedIn));

        assertThat(shop.served()).contains("{\"product_id\":\"p00000\",\"title\":\"Lantern\",\"sale_price\":5}");
    }

    @Test
    void aFeedThatLosesToSmallBuildsUploadsItsCatalogOnce() throws IOException {
        var rivals = new AtomicInteger();
        var contested = new FaultyStore(shop.store(), step -> {
            if (step.equals("before replace") && rivals.get() < 3) {
                shop.log(put("w" + rivals.incrementAndGet(), "Write"));
                shop.build(NO_FEED);
            }
        });

        BuildResult result = shop.build(contested, shop.request(lamps(3000)));

        assertThat(result.products()).isEqualTo(3003);
        assertThat(result.uploadedBytes()).isLessThan(result.bytes() * 3 / 2);
    }

    @Test
    void settingsThatCannotBeBuiltDoNotHoldUpLaterChanges() throws IOException {
        shop.log(new Change.Publish(Json.MAPPER.createObjectNode().put("semantic", true)));
        shop.log(put("a", "One"));

        BuildResult result = shop.build(NO_FEED);

        assertThat(result.warnings()).singleElement().asString().contains("change 1", "semantic");
        assertThat(shop.manifest().contents().settings()).isEmpty();
        assertThat(shop.served()).contains(record("a", "One"));
    }

    @Test
    void recoveryOutlastsFeedsAndEndsWithTheNextSettings() throws IOException {
        shop.log(new Change.Recovery(true));
        shop.build(NO_FEED);
        shop.build(lamps(21));
        assertThat(shop.manifest().contents().recovery()).isTrue();

        shop.build(NO_FEED.withSettings(Settings.DEFAULT));

        assertThat(shop.manifest().contents().recovery()).isFalse();
    }

    @Test
    void anEarlierCatalogComesBackWithoutAnUpload() throws IOException {
        shop.build(lamps(40));
        shop.log(put("dropped", "Before"));
        shop.log(new Change.Reactivate(1, Json.MAPPER.createObjectNode(), true));

        BuildResult result = shop.build(NO_FEED);

        assertThat(shop.served()).isEqualTo(lamps(20));
        assertThat(result.uploadedBytes()).isZero();
        assertThat(shop.manifest().reason()).isEqualTo("reactivation");
    }

    @Test
    void aReactivationKeepsPrivateWhatWasMadeSoJustBeforeIt() throws IOException {
        JsonNode hiding = Json.MAPPER.readTree("{\"private_fields\": [\"shelf\"]}");
        shop.log(new Change.Publish(hiding));
        shop.log(new Change.Reactivate(1, Json.MAPPER.createObjectNode(), false));

        shop.build(NO_FEED);

        assertThat(shop.manifest().contents().settings()).isEqualTo(hiding);
    }
}
