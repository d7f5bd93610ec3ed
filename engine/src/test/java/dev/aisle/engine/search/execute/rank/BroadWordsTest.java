package dev.aisle.engine.search.execute.rank;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Words that thousands of products hold, of which few are scored. */
class BroadWordsTest {
    private static final List<String> QUALIFIERS = List.of("black", "men", "mens", "oak", "cotton", "with", "for");
    private static final List<String> NOUNS =
            List.of("shirt", "shirts", "t-shirt", "desk lamp", "desklamp", "light", "case");
    private static final List<String> QUERIES = List.of(
            "black",
            "men",
            "mens",
            "shirt",
            "tshirt",
            "t-shirt",
            "desklamp",
            "light",
            "men black",
            "black black",
            "black shirt",
            "shirt men",
            "shirt zebra",
            "zebra shirt",
            "oak desk lamp",
            "cotton shirt for men");
    private static final int PRODUCTS = 4000;

    private Random random;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void thePageIsThatOfScoringEveryMatch(int seed) throws IOException {
        random = new Random(seed);
        boolean popular = seed % 2 == 0;
        try (var shop = TestingShop.of(
                "{'synonyms': [['desk lamp', 'light']]}", products(IntStream.range(0, PRODUCTS), popular))) {
            for (int segment = 2; segment < seed; segment++) {
                shop.update(
                        products(random.ints(900 / segment, 0, PRODUCTS).distinct(), popular), List.of("p" + segment));
            }
            for (String q : QUERIES) {
                int found = 0;
                for (String more : List.of(
                        "'rows': 1",
                        "'rows': 25",
                        "'prefix': true",
                        "'context_keywords': ['oak', 'cotton']",
                        "'search_fields': ['brand', 'description'], 'enable_partial_match_threshold': 0",
                        "'rows': 10, 'fq': 'color:red'",
                        "'rows': 5, 'search_fields': ['title', 'brand']")) {
                    String request = "{'q': '%s', 'enable_partial_match': true, 'fl': [], %s".formatted(q, more);
                    for (Caller caller : List.of(Caller.SHOPPER, new Caller(false, "color:red", null))) {
                        List<String> scored = shop.idsByScoringAll(request, caller);
                        assertThat(TestingShop.ids(shop.search(request + "}", caller)))
                                .as(request)
                                .isEqualTo(scored);
                        found += scored.size();
                    }
                }
                assertThat(found).as(q).isGreaterThan(50);
            }
        }
    }

    @Test
    void aWordCoversNoMoreOfATitleForBeingRepeated() throws IOException {
        try (var shop = TestingShop.of(
                "{'synonyms': [['oak', 'hard wood']]}", "a|Pine Oak Desk", "b|Oak Oak Desk", "c|Hard Wood Desk")) {
            JsonNode hits = shop.search("{'q': 'oak', 'rows': 2}").path("products");
            assertThat(hits.findValuesAsText("_search_score"))
                    .hasSize(2)
                    .containsOnly(hits.at("/0/_search_score").asText());
        }
    }

    /** Now and then a qualifier ends a title, or is the brand. Those titles are long, so only that puts them first. */
    private List<JsonNode> products(IntStream numbers, boolean popular) {
        var records = new ArrayList<JsonNode>();
        for (int n : numbers.toArray()) {
            boolean ends = random.nextInt(150) == 0;
            boolean branded = random.nextInt(150) == 0;
            String title = "Acme " + some(QUALIFIERS, ends || branded ? 4 : 1 + random.nextInt(n % 100 == 0 ? 40 : 6))
                    + " " + some(NOUNS, 1) + (ends ? " " + some(QUALIFIERS, 1) : "");
            records.add(TestingShop.record("p%d|%s|'brand': '%s', 'color': '%s', 'description': '%s', 'popularity': %d"
                    .formatted(
                            n,
                            title,
                            branded ? some(QUALIFIERS, 2) : "Acme",
                            random.nextBoolean() ? "red" : "blue",
                            some(QUALIFIERS, 2),
                            popular ? random.nextInt(30) : 0)));
        }
        return records;
    }

    private String some(List<String> words, int count) {
        return random.ints(count, 0, words.size()).mapToObj(words::get).collect(Collectors.joining(" "));
    }
}
