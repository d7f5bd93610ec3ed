package dev.aisle.engine.search.reformulate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.RacingClock;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ReformulatorTest {
    @AutoClose
    private static final TestingShop SHOP = TestingShop.of(
            "{'private_fields': ['custom_attributes.cost']}",
            Stream.concat(
                            Stream.of(
                                    "trail|Trail Running Shoe|'brand': 'Élan Sport', 'custom_attributes': {'cost': 3}",
                                    "road|Road Running Shoe|'brand': 'Swift'",
                                    "pro|Track Running Shoe|'brand': 'Prolix', 'tags': ['trade']",
                                    "map|Trail Map|'brand': 'Atlas'",
                                    "vase|Glass Vase|'brand': 'Vitro'"),
                            IntStream.range(0, 12).mapToObj(i -> "sock" + i + (i < 8 ? "|Wool Sock" : "|Cotton Sock")))
                    .map(TestingShop::record)
                    .toList());

    @Test
    void dropsTheFewestWordsThatFindMore() {
        JsonNode reduced = reformulations("'q': 'wool socks for <yetis>'").path("reduced_queries");
        assertThat(reduced).hasSize(1);
        assertThat(reduced.at("/0/query").asText()).isEqualTo("wool socks");
        assertThat(reduced.at("/0/query_with_markups").asText())
                .isEqualTo("wool socks <strike>for</strike> &lt;<strike>yetis</strike>&gt;");
        assertThat(reduced.at("/0/total").asInt()).isEqualTo(8);
        assertThat(reduced.at("/0/products")).hasSize(5);
        assertThat(queries("'q': 'running shoe map 42'", "reduced_queries")).containsExactly("running shoe", "map");
        assertThat(queries("'q': 'trail shoe'", "reduced_queries")).containsExactly("shoe", "trail");
    }

    @Test
    void searchWithEnoughHitsGetsOnlyRelatedQueries() {
        assertThat(reformulations("'q': 'sock'"))
                .isEqualTo(
                        TestingShop.json(
                                "{'related_queries': [{'query': 'wool sock', 'total': 8}, {'query': 'cotton sock', 'total': 4}]}"));
        assertThat(SHOP.search("{'q': 'sock'}").has("reformulations")).isFalse();
    }

    @Test
    void narrowSearchGetsItsSiblings() {
        assertThat(queries("'q': 'cotton sock'", "related_queries")).containsExactly("wool sock");
    }

    @Test
    void relatedProductsResembleTheHitsAndAreNoneOfThem() {
        assertThat(TestingShop.strings(reformulations("'q': 'road'").path("related_products"), "product_id"))
                .containsExactlyInAnyOrder("trail", "pro");
    }

    @Test
    void brandInTheQueryBringsThoseWithSimilarProducts() {
        JsonNode related = reformulations("'q': 'elan sport shoes'").path("related_brands");
        assertThat(related.path("source").asText()).isEqualTo("Élan Sport");
        assertThat(related.path("brands").valueStream().map(JsonNode::asText))
                .containsExactly("Prolix", "Swift", "Atlas");
        assertThat(reformulations("'q': 'sport shoes'").has("related_brands")).isFalse();
    }

    @Test
    void totalsAreThoseOfASearchUnderTheSameFilters() {
        String filters = "'fq': '-brand:Swift', 'filters': {'tags': {'values': ['trade'], 'match': 'none'}}";
        JsonNode found = reformulations("'q': 'running trail sock', " + filters);
        assertThat(found.findParents("total"))
                .isNotEmpty()
                .allSatisfy(query -> assertThat(query.path("total"))
                        .isEqualTo(SHOP.search("{'q': " + query.path("query") + ", " + filters + "}")
                                .path("total")));
        assertThat(found.toString()).doesNotContain("Swift", "Prolix");
    }

    @Test
    void revealsNothingThatTheCallerMayNotSee() {
        for (String q : List.of("swift running", "shoe zzz", "road")) {
            JsonNode reply =
                    SHOP.search("{'q': '" + q + "', 'reformulations': true}", new Caller(false, "-tags:trade"));
            assertThat(reply.path("reformulations").toString())
                    .containsIgnoringCase("trail")
                    .doesNotContainIgnoringCase("prolix", "track", "cost");
        }
    }

    @Test
    void isLeftOutWhenTimeIsSpent() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Wool Sock")) {
            shop.use(new RacingClock());
            JsonNode reply = shop.search("{'q': 'sock', 'reformulations': true}");
            assertThat(reply.path("reformulations")).isEmpty();
            assertThat(reply.path("timed_out").asBoolean()).isTrue();
        }
    }

    private static List<String> queries(String request, String kind) {
        return TestingShop.strings(reformulations(request).path(kind), "query");
    }

    private static JsonNode reformulations(String request) {
        return SHOP.search("{'reformulations': true, 'enable_partial_match': false, " + request + "}")
                .path("reformulations");
    }
}
