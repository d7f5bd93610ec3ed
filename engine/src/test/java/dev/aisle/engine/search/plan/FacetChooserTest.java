package dev.aisle.engine.search.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacetChooserTest {
    private static final TestingShop SHOP = TestingShop.of("{}", records());

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    /** Many mugs, a few boots whose sizes are in an attribute, and tents. All have attributes that are no choice. */
    private static List<JsonNode> records() {
        List<JsonNode> records = new ArrayList<>();
        for (int n = 0; n < 200; n++) {
            String kind = n < 6 ? "Boot" : n < 30 ? "Tent" : "Mug";
            String own = switch (kind) {
                case "Boot" -> "'shoe_size': [%d, 9.5, 12], 'waterproof': %s".formatted(8 + n % 2, n % 2 == 0);
                case "Tent" ->
                    "'sleeps': %d, 'weight': %d, 'pitch': '%s'"
                            .formatted(2 + n % 3, 900 + 7 * n, n % 2 == 0 ? "Dome" : "Tunnel");
                default -> "'glaze': 'Glaze %d'".formatted(n % 60);
            };
            records.add(TestingShop.record(
                    """
                    p%1$d|%2$s %1$d|'categories': [['Shop', '%2$ss']], 'type': '%2$ss', 'sale_price': %1$d, 'brand': 'Brand %3$d',
                     'rating': %4$d, 'tags': ['tag %3$d'], 'availability': '%5$s',
                     'custom_attributes': {%6$s, 'short_description': 'Good %3$d', 'tax_class': 'Class %3$d', 'cost': %3$d,
                       'story': 'A long tale of how it came to be made, part %3$d', 'name_in_erp': 'Thing %1$d', 'batch': 'AB-90210%3$d',
                       'manual': 'https://shop.example/%3$d', 'since': '2026-01-0%4$d', 'origin': 'Norway'}""".formatted(n, kind, n % 3, 3 + n % 3, n % 2 == 0 ? "IN_STOCK" : "OUT_OF_STOCK", own)));
        }
        return records;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'q': 'boot'                                                             | categories sale_price shoe_size brand waterproof availability rating tags
            'q': 'tent'                                                             | categories sale_price brand pitch sleeps weight availability rating tags
            'q': ''                                                                 | categories sale_price brand glaze availability rating tags
            'filters': {'categories.lvl1': {'values': ['Shop > Boots']}}            | categories sale_price shoe_size brand waterproof availability rating tags
            'q': 'tent', 'filters': {'brand': {'values': ['Brand 1']}, 'sale_price': {'to': 7}} | categories sale_price brand pitch sleeps weight availability rating tags
            'q': 'mug', 'fq': 'sale_price:[30 TO 32]'                               | categories sale_price brand glaze availability rating tags
            'q': 'mug', 'filters': {'attributes.weight': {'to': 5}, 'product_id': {}} | categories sale_price brand glaze weight availability rating tags
            'q': 'zzz', 'filters': {'color': {'values': ['Red']}}                   | color
            'facets': ['brand']                                                     | brand
            """)
    void facetsFollowTheHits(String request, String expected) {
        assertThat(keys(SHOP, request, Caller.SHOPPER)).isEqualTo(expected);
    }

    @Test
    void eachFieldGetsTheKindOfFacetThatSuitsIt() {
        JsonNode boots = SHOP.search("{'q': 'boot', 'auto_facets': true}", Caller.SHOPPER);
        assertThat(TestingShop.counts(boots.at("/facets/2"))).containsExactly("8=3", "9=3", "9.5=6", "12=6");
        assertThat(boots.at("/facets/6/ranges"))
                .hasToString("[{\"from\":4.5,\"count\":2},{\"from\":4,\"count\":4},{\"from\":3,\"count\":6}]");
        assertThat(boots.path("sorts").valueStream().map(JsonNode::asText))
                .containsExactly("relevance", "price_asc", "price_desc", "name_asc", "name_desc", "rating");
        JsonNode tents = SHOP.search("{'q': 'tent', 'auto_facets': true}", Caller.SHOPPER);
        assertThat(TestingShop.strings(tents.path("facets"), "type"))
                .startsWith("tree", "range", "term", "term", "term", "range");
        assertThat(SHOP.search("{}").has("sorts")).isFalse();
    }

    @Test
    void longListOfSizesKeepsTheCommonest() throws IOException {
        String[] records = IntStream.range(0, 70)
                .mapToObj(n -> "p" + n + "|Coat|'size': ['" + n + "', 'L', 'S']")
                .toArray(String[]::new);
        try (var shop = TestingShop.of("{}", records)) {
            JsonNode sizes = shop.search("{'auto_facets': true}").at("/facets/0");
            assertThat(TestingShop.counts(sizes))
                    .hasSize(50)
                    .startsWith("0=1", "1=1")
                    .endsWith("S=70", "L=70");
            assertThat(sizes.path("more").asBoolean()).isTrue();
        }
    }

    @Test
    void contextOfTheMatchesCategoryComesBeforeTheFallback() throws IOException {
        String settings = """
                {'contexts': [{'name': 'rest', 'fallback': true, 'facets': ['brand']},
                  {'name': 'boots', 'when': {'category': ['Shop', 'Boots']}, 'facets': [{'field': 'custom_attributes.shoe_size', 'type': 'term'}]},
                  {'name': 'tents', 'when': {'category': ['Shop', 'Tents']}}]}""";
        try (var shop = TestingShop.of(settings, records())) {
            assertThat(keys(shop, "'q': 'boot'", Caller.SHOPPER)).isEqualTo("shoe_size");
            assertThat(keys(shop, "'q': 'boot', 'filters': {'brand': {'values': ['Brand 1']}}", Caller.SHOPPER))
                    .isEqualTo("shoe_size brand");
            assertThat(TestingShop.counts(
                            shop.search("{'q': 'boot', 'auto_facets': true}").at("/facets/0")))
                    .containsExactly("8=3", "9=3", "9.5=6", "12=6");
            assertThat(keys(shop, "'q': 'tent'", Caller.SHOPPER)).contains("pitch sleeps");
            assertThat(keys(shop, "'q': 'mug'", Caller.SHOPPER)).isEqualTo("brand");
            assertThat(keys(shop, "'fq': 'sale_price:[0 TO 11]'", Caller.SHOPPER))
                    .isEqualTo("brand");
            assertThat(TestingShop.strings(shop.search("{'q': 'boot'}").path("facets"), "key"))
                    .containsExactly("brand");
        }
    }

    @Test
    void onlyWhatTheCallerMayFilterOnIsOfferedAndAContextComesFirst() throws IOException {
        String settings = """
                {'allowed_filters': ['categories', 'brand', 'rating', 'custom_attributes.pitch'], 'private_fields': ['rating'],
                 'contexts': [{'name': 'rest', 'fallback': true}, {'name': 'mugs', 'when': {'query': 'mug'}, 'facets': ['brand']}]}""";
        try (var shop = TestingShop.of(settings, records())) {
            assertThat(keys(shop, "'q': 'tent'", Caller.SHOPPER)).isEqualTo("categories brand pitch");
            assertThat(keys(shop, "'q': 'tent'", new Caller(false, "brand:\"Brand 1\"")))
                    .isEqualTo("categories pitch");
            assertThat(keys(shop, "'q': 'mug'", Caller.SHOPPER)).isEqualTo("brand");
            assertThat(keys(
                            shop,
                            "'q': 'mug', 'filters': {'categories.lvl0': {'values': ['Shop']}, 'brand': {}}",
                            Caller.SHOPPER))
                    .isEqualTo("brand categories");
            assertThat(shop.search("{'auto_facets': true}", Caller.SHOPPER)
                            .path("sorts")
                            .toString())
                    .doesNotContain("rating");
        }
    }

    @Test
    void manyAttributesGiveTwelveFacets() throws IOException {
        String[] records = IntStream.range(0, 8)
                .mapToObj(n -> IntStream.range(100, 300)
                        .mapToObj(name -> "'a%d': 'v%d %d'".formatted(name, name, n % 2))
                        .collect(Collectors.joining(", ", "p" + n + "|Bolt|", "")))
                .toArray(String[]::new);
        try (var shop = TestingShop.of("{}", records)) {
            assertThat(shop.search("{'auto_facets': true}").path("facets")).hasSize(12);
        }
    }

    private static String keys(TestingShop shop, String request, Caller caller) {
        JsonNode reply = shop.search("{'auto_facets': true, " + request + "}", caller);
        return String.join(" ", TestingShop.strings(reply.path("facets"), "key"))
                .replace("custom_attributes.", "");
    }
}
