package dev.aisle.engine.search.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryCompletionTest {
    @AutoClose
    private static final TestingShop SHOP = TestingShop.of(
            "{'private_fields': ['material']}",
            "a|Rain Jacket|'color': 'Red', 'material': 'Jacquard'",
            "b|Rain Jacket for Children",
            "c|Wool Jackets, Lined",
            "d|Floor Jack|'tags': ['trade']",
            "e|Crème Fraîche",
            "f|Parka|'description': 'Warmer than a jacket.'");

    @Test
    void finishesTheWordAndAddsItsNeighboursMostHitsFirst() {
        assertThat(texts("'q': 'jac'", Caller.SHOPPER))
                .startsWith("jacket", "rain jacket")
                .contains("jack", "red jacket", "jacket for children")
                .doesNotContain("jackets", "jackets lined", "jacket for", "jacquard");
    }

    @Test
    void goesOnFromSeveralWordsATypoOrAFinishedWord() {
        assertThat(texts("'q': 'wool j'", Caller.SHOPPER)).containsExactly("wool jackets");
        assertThat(texts("'q': 'rian jack'", Caller.SHOPPER)).startsWith("rain jacket");
        assertThat(texts("'q': 'rain '", Caller.SHOPPER)).startsWith("rain", "rain jacket");
        assertThat(texts("'q': 'creme'", Caller.SHOPPER)).containsExactly("crème", "crème fraîche");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "color:Red", "-color:Red"})
    void hitsAreTheTotalOfThatSearch(String fq) {
        JsonNode queries = complete("'q': 'j', 'fq': '" + fq + "'", Caller.SHOPPER);
        assertThat(queries).isNotEmpty().allSatisfy(query -> {
            JsonNode search = SHOP.search("{'q': " + query.path("text") + ", 'fq': '" + fq + "'}", Caller.SHOPPER);
            assertThat(query.path("hits").asInt())
                    .isPositive()
                    .isEqualTo(search.path("total").asInt());
        });
    }

    @Test
    void drawsFirstOnBoostedProductsAndNeverOnHiddenOnes() {
        assertThat(texts("'q': 'jac', 'boost_fq': 'tags:trade'", Caller.SHOPPER))
                .startsWith("jack")
                .contains("jacket");
        assertThat(texts("'q': 'jac'", new Caller(false, "-tags:trade")))
                .contains("jacket")
                .doesNotContain("jack", "floor jack");
    }

    @Test
    void catalogWithoutHistoryHasNoPastQueries() {
        assertThat(SHOP.complete("{'q': 'jac', 'completion_fields': ['historical_queries'], 'min_query_users': 2}"))
                .isEqualTo(TestingShop.json("{'historical_queries': []}"));
    }

    private static List<String> texts(String request, Caller caller) {
        return TestingShop.strings(complete(request, caller), "text");
    }

    private static JsonNode complete(String request, Caller caller) {
        return SHOP.complete(
                        TestingShop.json("{'completion_fields': ['queries'], 'rows': 20, " + request + "}"), caller)
                .path("queries");
    }
}
