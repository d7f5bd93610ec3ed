package dev.aisle.cli.sources;

import static dev.aisle.cli.sources.FollowedShop.INDEX;
import static dev.aisle.cli.sources.FollowedShop.SOURCE;
import static dev.aisle.store.testing.LoopbackSite.reply;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.store.source.Lease;
import dev.aisle.store.source.PullAttempt;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A feed at an address, from its source to its publication. */
class PullsTest {
    private static final String FEED =
            "id,sku,title,price,stock\n1,L,Lamp,30,4\n2,R,Rug,90,2\n3,V,Vase,15,9\n4,M,Mug,5,1\n";

    @AutoClose
    private FollowedShop shop;

    @BeforeEach
    void follow(@TempDir Path root) throws IOException {
        shop = new FollowedShop(root);
        shop.ok("PUT", SOURCE, "{'kind': 'url', 'url': '%s'}", shop.site.serve("/feed", 200, FEED));
        shop.tick();
    }

    @Test
    void theSchedulePullsANewSourceAtOnceAndThenWhenItIsDue() throws IOException {
        shop.site.serve("/feed", 200, FEED.replace("Lamp,30", "Lamp,25"));

        shop.clock.advance(Duration.ofMinutes(55));
        shop.tick();
        assertThat(shop.records("sale_price")).startsWith("1 30");

        shop.clock.advance(Duration.ofMinutes(5).minusSeconds(10));
        shop.tick();
        assertThat(shop.records("sale_price")).startsWith("1 25");
    }

    @Test
    void aSourceWithoutAnIntervalIsPulledOnlyOnDemand() throws IOException {
        shop.ok("PUT", SOURCE, "{'kind': 'url', 'url': '%s', 'every_minutes': 0}", shop.site.at("/other"));
        shop.clock.advance(Duration.ofDays(1));
        shop.tick();

        assertThat(shop.site.requests).hasSize(1);
        assertThat(shop.get(SOURCE).path("next_pull_at").isNull()).isTrue();
    }

    @Test
    void theStateFollowsAPullFromItsRequestToItsEnd() throws IOException {
        shop.site.serve("/feed", 200, FEED + "5,T,Tent,80,1\n");

        assertThat(shop.ok("POST", SOURCE + "/pulls", "").path("state").asText())
                .isEqualTo("waiting");
        shop.tickPuller();
        assertThat(shop.get(SOURCE).path("state").asText()).isEqualTo("building");
        shop.build();
        assertThat(shop.get(SOURCE).path("state").asText()).isEqualTo("idle");
        assertThat(shop.get(SOURCE).at("/last_pull/build/products").asInt()).isEqualTo(5);
    }

    @Test
    void nothingNewPublishesNothingWhetherTheServerTheBytesOrTheRecordsSaySo() throws IOException {
        assertThat(outcome()).as("the same bytes").isEqualTo("unchanged");
        shop.site.serve("/feed", exchange -> {
            boolean isKnown = "\"v1\"".equals(exchange.getRequestHeaders().getFirst("If-None-Match"));
            reply(
                    exchange,
                    isKnown ? 304 : 200,
                    isKnown ? "" : FEED.replace(",", ";"),
                    "ETag",
                    "\"v1\"",
                    "Last-Modified",
                    "Mon, 05 Jan 2015 04:00:00 GMT");
        });
        assertThat(outcome()).as("the same records").isEqualTo("unchanged");
        assertThat(outcome()).as("a 304").isEqualTo("unchanged");

        assertThat(shop.site.requests.getLast()).containsKeys("If-none-match", "If-modified-since");
        assertThat(shop.publication()).isOne();
    }

    @Test
    void anUnchangedFeedIsReadAgainUnderNewColumns() throws IOException {
        publish("{'columns': {'sku': 'brand'}}");

        assertThat(outcome()).isEqualTo("published");
        assertThat(shop.records("brand")).startsWith("1 L");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 | <!doctype html><html><body>Please log in</body></html> | refused | web page
            200 | ``                                | refused | empty
            200 | {"error": "Invalid API key"}      | refused | Invalid API key
            200 | [{"id": 1, "title": "Lamp"}, {"i  | refused | cut off
            200 | id,title\\n1,Lamp\\n2,Rug         | refused | remove 2 of the 4 products
            200 | {"success": false, "code": 17}    | refused | an error instead of a feed
            200 | {"id": "r1", "status": 403, "title": "Forbidden"} | refused | an error instead of a feed
            200 | id,title\\n1,Lamp\\n2,Rug\\n3,Vase\\n<br />\\n<b>Fatal error</b>:  Out of memory in <b>feed.php</b> on line <b>9</b><br />\\n | refused | error of the script
            200 | id,title\\n1,Lamp\\n2,Rug\\n3,Va\\nFatal error: Uncaught Error\\n#0 {main}\\n  thrown in feed.php on line 9 | refused | error of the script
            200 | id,title\\n1,Lamp\\n2,Rug\\n3,Vase\\n<html>\\n<p>Sorry</p>\\n</html> | refused | error of the script
            403 | Forbidden                         | failed  | answered 403
            """)
    void aBadAnswerLeavesTheLastPublicationAndNamesTheCause(int status, String body, String outcome, String cause)
            throws IOException {
        shop.site.serve("/feed", status, body.replace("\\n", "\n"), "ETag", "\"bad\"");

        for (int pulls = 0; pulls < 2; pulls++) {
            JsonNode pull = shop.pull(SOURCE);
            assertThat(pull.path("outcome").asText()).isEqualTo(outcome);
            assertThat(pull.path("cause").asText()).contains(cause);
        }
        assertThat(shop.site.requests.getLast()).doesNotContainKey("If-none-match");
        assertThat(shop.publication()).isOne();
    }

    @Test
    void aProductMayTalkOfErrors() throws IOException {
        shop.site.serve("/feed", 200, FEED + "5,T,Fatal error: a mug for the bug on line 9,8,1\n");

        assertThat(outcome()).isEqualTo("published");
    }

    @Test
    void aFeedsWarningsStayUntilItIsMended() throws IOException {
        String priceless = "id,title\n1,Lamp\n2,Rug\n3,Vase\n";
        shop.site.serve("/feed", 200, priceless);
        JsonNode warnings = shop.pull(SOURCE).at("/build/warnings");
        assertThat(warnings.toString()).contains("no product a price");
        shop.site.serve("/feed", 500, "");
        assertThat(outcome()).isEqualTo("failed");

        shop.site.serve("/feed", 200, priceless);
        for (int pulls = 0; pulls < 2; pulls++) {
            assertThat(shop.pull(SOURCE).at("/build/warnings")).isEqualTo(warnings);
        }

        shop.site.serve("/feed", 200, FEED);
        assertThat(outcome()).isEqualTo("published");
        assertThat(shop.pull(SOURCE).at("/build/warnings")).isEmpty();
    }

    @Test
    void aCatalogThatShrankIsPublishedWhenForced() throws IOException {
        shop.site.serve("/feed", 200, "id,title\n1,Lamp\n");
        assertThat(shop.pull(SOURCE).path("forcible").asBoolean()).isTrue();

        shop.ok("POST", SOURCE + "/pulls", "{'force': true}");
        shop.tick();

        assertThat(shop.records("title")).containsExactly("1 Lamp");
    }

    @Test
    void failuresAreRetriedSoonerAndTheThirdRaisesTheAlarmUntilAPullSucceeds() throws IOException {
        shop.site.serve("/feed", 500, "");
        for (int minutes : new int[] {60, 5, 10}) {
            assertThat(shop.get(SOURCE).path("failing").asBoolean()).isFalse();
            shop.clock.advance(Duration.ofMinutes(minutes));
            shop.tick();
        }
        assertThat(shop.get(SOURCE).path("failing").asBoolean()).isTrue();

        shop.site.serve("/feed", 200, FEED);
        assertThat(outcome()).isEqualTo("unchanged");
        assertThat(shop.get(SOURCE).path("failing").asBoolean()).isFalse();
    }

    @Test
    void aWriteMadeWhileTheFeedWasFetchedOutlastsIt() throws IOException {
        shop.site.serve("/feed", exchange -> {
            shop.clock.advance(Duration.ofSeconds(5));
            shop.ok("PATCH", INDEX + "/products/1", "{'data': {'sale_price': 19}}");
            shop.build();
            shop.clock.advance(Duration.ofSeconds(5));
            reply(exchange, 200, FEED.replace("Rug,90", "Rug,80"));
        });

        assertThat(outcome()).isEqualTo("published");
        assertThat(shop.records("sale_price")).startsWith("1 19", "2 80");
    }

    @Test
    void aStockFilePatchesTheCatalogAndIsAppliedAgainAfterANewOne() throws IOException {
        String stock = INDEX + "/sources/stock";
        shop.ok(
                "PUT",
                stock,
                "{'kind': 'url', 'role': 'update', 'url': '%s'}",
                shop.site.serve("/stock", 200, "SKU;Stock\nL;0\nX;5\n"));
        assertThat(shop.pull(stock).path("outcome").asText()).isEqualTo("published");
        assertThat(outcome()).as("the catalog's old feed").isEqualTo("unchanged");
        assertThat(shop.records("availability")).hasSize(4).startsWith("1 OUT_OF_STOCK", "2 IN_STOCK");

        shop.site.serve("/feed", 200, FEED + "5,T,Tent,80,1\n");
        assertThat(outcome()).isEqualTo("published");
        assertThat(shop.pull(stock).path("outcome").asText()).isEqualTo("published");
        assertThat(shop.records("availability")).hasSize(5).startsWith("1 OUT_OF_STOCK");
    }

    @Test
    void aPullWhoseProcessDiedCountsAsFailedOnceItsLeaseLapses() throws IOException {
        shop.tickPuller();
        SourceDefinition definition = shop.source().definition().read().orElseThrow();
        var dead = new PullAttempt("dead", PullAttempt.Phase.READING, shop.clock.instant(), false, "", Map.of(), "");
        shop.source().status().change(status -> status.begun(definition, dead));
        try (Lease _ = Lease.take(shop.store, shop.source().key("pull.lease"), shop.clock)
                .orElseThrow()) {
            shop.tick();
            assertThat(shop.get(SOURCE).path("state").asText()).isEqualTo("reading");

            shop.clock.advance(Lease.LENGTH);
            shop.tick();
            assertThat(shop.get(SOURCE).at("/last_pull/cause").asText()).contains("interrupted");
        }
        assertThat(outcome()).isEqualTo("unchanged");
    }

    @Test
    void aDeletedIndexLosesItsSourcesAndNoPullUnderWayBringsItBack() throws IOException {
        shop.site.serve("/feed", exchange -> {
            shop.ok("DELETE", INDEX, "");
            reply(exchange, 200, FEED + "5,T,Tent,80,1\n");
        });
        shop.ok("POST", SOURCE + "/pulls", "");
        shop.tick();
        shop.tick();

        assertThat(shop.call("GET", INDEX, "").getStatusCode()).isEqualTo(404);
        assertThat(shop.store.isEmpty(Sources.ROOT)).isTrue();
    }

    private String outcome() throws IOException {
        return shop.pull(SOURCE).path("outcome").asText();
    }

    private void publish(String settings) throws IOException {
        shop.ok("PUT", INDEX + "/settings", settings);
        shop.ok("POST", INDEX + "/publications", "");
        shop.build();
    }
}
