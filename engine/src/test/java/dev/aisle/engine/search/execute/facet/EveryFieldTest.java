package dev.aisle.engine.search.execute.facet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EveryFieldTest {
    @Test
    void theContextsFacetsLeadAndASelectionSparesItsOwn() throws IOException {
        try (var shop = TestingShop.of(
                "{'contexts': [{'name': 'all', 'fallback': true, 'facets': ['fit']}]}",
                "a|Coat|'brand': 'Tarn', 'fit': 'slim', 'sale_price': 9, 'categories': [['Men', 'Coats']]",
                "b|Coat|'brand': 'Kiln', 'fit': 'wide'")) {
            JsonNode facets = shop.search("{'facets': ['*', 'sale_price'], 'filters': {'brand': {'values': ['Tarn']}}}")
                    .path("facets");

            assertThat(TestingShop.strings(facets, "key"))
                    .containsExactly(
                            "fit",
                            "categories.lvl0",
                            "categories.lvl1",
                            "categories",
                            "brand",
                            "availability",
                            "sale_price");
            assertThat(TestingShop.counts(facets.get(0))).containsExactly("slim=1");
            assertThat(TestingShop.counts(facets.get(2))).containsExactly("Men > Coats=1");
            assertThat(TestingShop.counts(facets.get(4))).containsExactly("Kiln=1", "Tarn=1*");
        }
    }

    @Test
    void ofTooManyFieldsThoseOfTheMatchesAreCounted() throws IOException {
        String many = IntStream.range(0, 150).mapToObj(n -> "'a" + n + "': 'x'").collect(Collectors.joining(","));
        try (var shop = TestingShop.of("{}", "a|Coat|" + many, "b|Lamp|'watts': 40")) {
            assertThat(shop.search("{'facets': ['*']}").path("facets")).hasSize(100);
            assertThat(TestingShop.strings(
                            shop.search("{'q': 'lamp', 'facets': ['*']}").path("facets"), "key"))
                    .containsExactly("availability", "watts");
        }
    }
}
