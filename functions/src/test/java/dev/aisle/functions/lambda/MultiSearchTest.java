package dev.aisle.functions.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.log.Log;
import dev.aisle.store.keys.KeyKind;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MultiSearchTest extends ShopTest {
    private static final String ROUTE = "/v1/multi-search";

    @BeforeEach
    void publish() throws IOException {
        shop.publish("products", "{\"private_fields\": [\"cost\"]}", TestingShop.CATALOG);
        shop.publish("open", TestingShop.PUBLIC, TestingShop.lamps("lamp", 2));
    }

    @Test
    void eachSearchHasItsOwnIndexAndItsOwnErrors() throws IOException {
        Answer answer = send(shop.keys.create(KeyKind.PUBLISHABLE), """
                {"q": "mug"}, {"engine_id": "open"}, {"engine_id": "absent"}, {"rows": -1}, {"facets": ["cost"]}, 7,
                {"q": "shirt"}""");
        assertThat(outcomes(answer)).containsExactly("1", "2", "404", "422", "422", "422", "2");
        assertThat(answer.at("/results/0/publication")).isEqualTo("1");
        assertThat(answer.json().at("/results/0/products/0").has("cost")).isFalse();
        assertThat(answer.at("/results/3/errors/0/detail")).startsWith("rows =>");
    }

    @Test
    void withoutAKeyOnlyPublicIndexesAnswer() {
        assertThat(outcomes(send("", "{\"engine_id\": \"open\"}, {}, {\"engine_id\": \"absent\"}")))
                .containsExactly("2", "401", "401");
        send("", "{}").assertRefused(401, "002", "api_key =>");
        send("pk_0_0", "{\"engine_id\": \"open\"}").assertRefused(401, "001", "api_key =>");
    }

    @Test
    void repliesGiveTheShopsAddressOnlyIfItIsSet() throws IOException {
        shop.publish("linked", "{\"base_url\": \"https://shop.example/\"}", TestingShop.CATALOG);
        Answer batch = send(shop.secretKey, "{\"engine_id\": \"linked\"}, {}");
        assertThat(batch.json().findValuesAsText("base_url")).containsExactly("https://shop.example");
        for (String route : List.of("search", "facets", "autocomplete")) {
            assertThat(shop.get("/v1/" + route + "?engine_id=linked&q=mug").at("/base_url"))
                    .isEqualTo("https://shop.example");
        }
    }

    @Test
    void batchHoldsUpToFiftySearches() {
        assertThat(outcomes(send(shop.secretKey, ""))).isEmpty();
        assertThat(outcomes(send(shop.secretKey, "{},".repeat(49) + "{}"))).hasSize(50);
        send(shop.secretKey, "{},".repeat(50) + "{}").assertRefused(422, "901", "searches => must have at most 50");
        shop.send("POST", ROUTE, "{}").assertRefused(422, "901", "searches => is required");
    }

    @Test
    void resultsTogetherMustFitAReply() throws IOException {
        shop.publish(List.of("{\"product_id\": \"a\", \"description\": \"" + "long ".repeat(40_000) + "\"}"));
        send(shop.secretKey, "{},".repeat(49) + "{}").assertRefused(422, "901", "rows => the reply would be over");
    }

    @Test
    void publicationMadeDuringABatchServesOnlyTheNext() {
        String searches = "{}, {\"engine_id\": \"open\"}, {}";
        assertThat(shop.get("/v1/search").at("/total")).isEqualTo("3");
        shop.store.before(_ -> {
            shop.restoreStore();
            shop.publish(TestingShop.lamps("new", 5));
            shop.pause();
        });
        assertThat(outcomes(send(shop.secretKey, searches))).containsExactly("3", "2", "3");
        assertThat(outcomes(send(shop.secretKey, searches))).containsExactly("5", "2", "5");
    }

    @Test
    void searchesThatWouldBeginTooLateAreRefused() throws IOException {
        InstantSource ticking = () -> {
            shop.clock.advance(Duration.ofMillis(200));
            return shop.clock.instant();
        };
        Log log = Log.json(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), shop.clock);
        try (var slow = new SearchHandler(shop.folder, ticking.withZone(ZoneOffset.UTC), log, root.resolve("slow"))) {
            var answer = new Answer(slow.handleRequest(event(shop.secretKey, "{},".repeat(49) + "{}"), null));
            assertThat(outcomes(answer)).startsWith("3").endsWith("422");
            assertThat(answer.at("/results/49/message")).contains("send it again in a smaller batch");
        }
    }

    private Answer send(String key, String searches) {
        return shop.send(event(key, searches));
    }

    private static APIGatewayV2HTTPEvent event(String key, String searches) {
        return TestingEvents.event("POST", ROUTE, "{\"searches\": [" + searches + "]}", Map.of("x-api-key", key));
    }

    /** Each result's total, or the status of its error. */
    private static List<String> outcomes(Answer answer) {
        assertThat(answer.at("/request_id")).isNotEmpty();
        return answer.json()
                .path("results")
                .valueStream()
                .map(result -> result.at(result.has("errors") ? "/errors/0/status" : "/total")
                        .asText())
                .toList();
    }
}
