package dev.aisle.builder.signals;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.testing.FaultyStore;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the inbox through builds to replies. */
class TrainingTest extends ShopWithShoppers {
    @BeforeEach
    void buildCatalog(@TempDir Path root) throws IOException {
        openShop(root);
    }

    @Test
    void popularityCountsPeopleAndFades() throws IOException {
        IntStream.range(0, 100).forEach(_ -> did("loud", "checkout", 0, "cap-acme"));
        IntStream.range(0, 2).forEach(n -> did("new" + n, "checkout", 0, "cap-core"));
        IntStream.range(0, 6).forEach(n -> did("old" + n, "checkout", 200, "cap-bolt", "no-such-product"));
        train();

        assertThat(ids("{'q':'cap'}", Caller.TRUSTED)).containsExactly("cap-core", "cap-acme", "cap-bolt");
        assertThat(ids("{'rows':2}", Caller.TRUSTED)).containsExactly("cap-core", "cap-acme");
    }

    @Test
    void aTimeInTheFutureCountsAsNow() throws IOException {
        did("prophet", "checkout", -100_000, "cap-acme");
        IntStream.range(0, 2).forEach(n -> did("u" + n, "checkout", 1, "cap-core"));
        train();

        assertThat(ids("{'q':'cap'}", Caller.TRUSTED)).startsWith("cap-core", "cap-acme");
    }

    @Test
    void whatPeopleChoseAfterAQueryLeadsThatQueryAlone() throws IOException {
        IntStream.range(0, 9).forEach(n -> did("buyer" + n, "checkout", 0, "cap-acme"));
        for (int n = 0; n < 3; n++) {
            searched("u" + n, "Cap", 3);
            did("u" + n, "click", 0, "cap-core");
        }
        train();

        assertThat(ids("{'q':'cap'}", Caller.TRUSTED)).startsWith("cap-core");
        assertThat(ids("{}", Caller.TRUSTED)).startsWith("cap-acme");
    }

    @Test
    void aProfileOutlivesChangesToTheCatalog() throws IOException {
        did("fan", "checkout", 0, "belt-core");
        train();
        shop.log(TestingShop.edit("{\"patch\":\"belt-core\",\"fields\":{\"sale_price\":5}}"));
        shop.build(NO_FEED);

        assertThat(ids("{'q':'jeans'}", trusted("fan"))).startsWith("jeans-core");
        assertThat(ids("{'q':'jeans','personalization_weight':0}", trusted("fan")))
                .startsWith("jeans-acme");
    }

    @Test
    void erasureLeavesNothingOfThePersonInTheStore() throws IOException {
        searched("gone", "something private", 0);
        did("gone", "checkout", 0, "belt-core");
        train();
        did("stays", "checkout", 0, "belt-bolt");
        train();
        List<PublishedFile> before =
                shop.manifest().contents().learned().allFiles().toList();

        Inbox.shared(shop.store())
                .post(Instant.now(), List.of(new LogItem.Erased(user("gone").key()).json()));
        shop.build(NO_FEED);

        assertThat(ids("{'q':'jeans'}", trusted("gone"))).startsWith("jeans-acme");
        assertThat(ids("{'q':'jeans'}", trusted("stays"))).startsWith("jeans-bolt");
        assertThat(report().path("searches").asInt()).isZero();
        assertThat(before)
                .noneMatch(file -> Files.exists(shop.store()
                        .localFile(StoreLayout.file(IndexName.DEFAULT, file))
                        .orElseThrow()));
    }

    @Test
    void anOldExportIsKeptWhenLiveInteractionsFollow() throws IOException {
        did("fan", "checkout", 500, "belt-core");
        train();
        did("today", "checkout", 0, "cap-bolt");
        train();

        assertThat(shop.manifest().contents().learned().oldest()).isBefore(now.minus(Duration.ofDays(499)));
        assertThat(ids("{'q':'jeans'}", trusted("fan"))).startsWith("jeans-core");
    }

    @Test
    void retentionDropsOldInteractionsWithoutNewOnes() throws IOException {
        did("fan", "checkout", 40, "belt-core");
        train();

        shop.build(NO_FEED.withSettings(
                Settings.parse(Json.MAPPER.createObjectNode().put("retention_days", 30))));

        assertThat(ids("{'q':'jeans'}", trusted("fan"))).startsWith("jeans-acme");
        assertThat(shop.build(NO_FEED).outcome()).isEqualTo(Outcome.UNCHANGED);
    }

    @Test
    void aStoreThatFailsAtAnyStepCountsEachSearchOnce() throws IOException {
        int searches = 0;
        for (var failed = new AtomicBoolean(true); failed.getAndSet(false); ) {
            searched("u", "cap", 3);
            post();
            var stepsLeft = new AtomicInteger(3 * searches++);
            var dying = new FaultyStore(shop.store(), _ -> {
                if (stepsLeft.getAndDecrement() <= 0) {
                    failed.set(true);
                    throw new IOException("the store is down");
                }
            });
            IOException failure = catchIOException(() -> shop.build(dying, NO_FEED));
            assertThat(failure == null || failed.get())
                    .as("only the store fails it")
                    .isTrue();
            shop.build(NO_FEED);
            assertThat(report().path("searches").asInt()).isEqualTo(searches);
        }
        assertThat(searches).isGreaterThan(15);
        assertThat(Inbox.of(shop.store(), IndexName.DEFAULT).isEmpty()).isTrue();
        assertThat(shop.manifest().contents().learned().files()).hasSizeLessThan(8);
    }

    @Test
    void analyticsCreditClicksAndPurchasesToTheirSearch() throws IOException {
        searched("a", "cap", 3);
        log("a", "{'type':'click','product_ids':['cap-core'],'position':3,'timestamp':'%s'}".formatted(now));
        searched("a", "belt", 3);
        did("a", "checkout", 0, "cap-core");
        searched("b", "CAP ", 3);
        searched("b", "umbrella", 0);
        train();

        JsonNode report = report();

        assertThat(report.at("/top_queries/0"))
                .hasToString(
                        "{\"query\":\"cap\",\"count\":2,\"zero_result_rate\":0.0,\"click_rate\":0.5,\"conversion_rate\":0.5,\"mean_click_position\":3.0,\"revenue\":0.0}");
        assertThat(report.path("zero_result_queries").findValuesAsText("query")).containsExactly("umbrella");
        assertThat(report.path("no_click_queries").findValuesAsText("query")).containsExactly("belt");
        assertThat(report.at("/by_day/29/searches").asInt()).isEqualTo(4);
    }

    @Test
    void anOrdersRevenueIsSharedByTheSearchesThatLedToIt() throws IOException {
        String order = "{'type':'checkout','product_ids':[%s],'revenue':%s,'timestamp':'%s'}";
        searched("a", "cap", 3);
        did("a", "click", 0, "cap-core");
        searched("a", "belt", 3);
        did("a", "click", 0, "belt-core");
        log("a", order.formatted("'cap-core','belt-core','jeans-core'", 90.5, now));
        searched("b", "cap", 3);
        log("b", order.formatted("'cap-acme'", 10, now));
        log("c", order.formatted("'cap-acme'", 7, now.minusSeconds(86_400)));
        train();

        JsonNode report = report();

        assertThat(report.path("top_queries").findValuesAsText("revenue")).containsExactly("55.25", "45.25");
        assertThat(report.path("revenue").asDouble()).isEqualTo(107.5);
        assertThat(report.path("search_revenue").asDouble()).isEqualTo(100.5);
        assertThat(report.at("/by_day/28/revenue").asDouble()).isEqualTo(7);
    }
}
