package dev.aisle.engine.search.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueCompletionTest {
    @AutoClose
    private static final TestingShop SHOP = TestingShop.of(
            "{'private_fields': ['custom_attributes.supplier']}",
            "a|A|'brand': 'Northwind', 'product_group_id': 'g', 'custom_attributes': {'supplier': 'Norco'}",
            "b|B|'brand': 'Northwind', 'product_group_id': 'g'",
            "c|C|'brand': 'Nordic Trails', 'custom_attributes': {'designer': 'Margarethe Lindqvist'}",
            "d|D|'brand': 'nordic trails', 'tags': ['sale']",
            "e|E|'brand': 'Nordic Trails', 'sku': 'AB-1200'",
            "f|F|'brand': 'True North', 'tags': ['trade']",
            "h|H|'brand': 'Forth'");

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            brand               -> nor                 -> Nordic Trails=3, Northwind=1, True North=1
            brand               -> north               -> Northwind=1, True North=1
            brand               -> 'north '            -> True North=1
            brand               -> trail nor           -> Nordic Trails=3
            brand               -> truenor             -> True North=1
            brand               -> north wind          -> Northwind=1
            brand               -> nrodic              -> Nordic Trails=3
            sku                 -> ab12                -> AB-1200=1
            sku                 -> ab-1300             ->
            attributes.designer -> margaretelindkvist  -> Margarethe Lindqvist=1
            attributes.designer -> margrete lindkwist  -> Margarethe Lindqvist=1
            """)
    void findsValuesWithTheirHits(String field, String q, @Nullable String expected) {
        assertThat(String.join(", ", counted(SHOP, field, "'q': '" + q + "'")))
                .isEqualTo(Objects.requireNonNullElse(expected, ""));
    }

    @Test
    void boostedValueComesFirstWithAllItsHits() {
        assertThat(counted(SHOP, "brand", "'q': 'nor', 'boost_fq': 'tags:*'"))
                .containsExactly("Nordic Trails=3", "True North=1", "Northwind=1");
    }

    @Test
    void hitsFollowFiltersAndGrouping() {
        assertThat(counted(SHOP, "brand", "'q': 'nor', 'fq': 'tags:sale'")).containsExactly("Nordic Trails=1");
        assertThat(counted(SHOP, "brand", "'q': 'northw', 'dedupe_product_group_id': false"))
                .containsExactly("Northwind=2");
    }

    @Test
    void shopperSeesNoHiddenValueOrPrivateField() {
        var bound = new Caller(false, "-tags:trade");
        assertThat(SHOP.complete(TestingShop.json("{'q': 'true', 'completion_fields': ['brand']}"), bound)
                        .path("brand"))
                .isEmpty();
        assertThatThrownBy(() -> SHOP.complete(
                        TestingShop.json("{'q': 'n', 'completion_fields': ['attributes.supplier']}"), bound))
                .hasMessageContaining("is not a field of this index");
    }

    /** Large enough that values are counted through their postings, and with a narrow filter through the column. */
    @Test
    void givesTheCommonestValuesOfALargeCatalog() throws IOException {
        var random = new Random(1);
        List<JsonNode> records = IntStream.range(0, 6000)
                .mapToObj(i -> TestingShop.record("%d|T|'product_group_id': 'g%d', 'brand': 'Make %d', 'rating': %d"
                        .formatted(i, i / 2, (int) Math.pow(200, random.nextDouble()), random.nextInt(20))))
                .toList();
        try (var shop = TestingShop.of("{}", records)) {
            for (String fq : List.of("", "rating:[2 TO *]", "rating:3")) {
                JsonNode facet = shop.search("{'fq': '" + fq + "', 'facets': [{'field': 'brand', 'size': 4}]}")
                        .at("/facets/0");
                assertThat(counted(shop, "brand", "'q': 'ma', 'rows': 4, 'fq': '" + fq + "'"))
                        .isEqualTo(TestingShop.counts(facet));
            }
        }
    }

    private static List<String> counted(TestingShop shop, String field, String request) {
        return shop.complete("{'completion_fields': ['" + field + "'], " + request + "}")
                .path(field)
                .valueStream()
                .map(value -> value.path("text").asText() + '=' + value.path("hits"))
                .toList();
    }
}
