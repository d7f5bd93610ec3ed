package dev.aisle.engine.search.execute.facet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.InvalidInputException;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacetOrderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size   | 3XS; XXS; XS; S; S/M; M; M-L; L; XL; 2XL; XXXL; 4X; One Size; Assorted
            size   | XX-Small; Extra Small; Small; Medium; Large; X Large; 2X-Large
            size   | 00; 0; 2; 8; 9 1/2; 10; 10,5; 11W
            size   | 30x32; 32x30; 32W x 32L; 32x34; W34 L30
            size   | Newborn; 0-3M; 3-6 months; 9M; 12-18M; 24M; 2T; 3 years; 4; 10Y
            size   | EU 9; EU 38; EU 40
            size   | 32B; 32C; 34A; 100A
            size   | Twin; Full; Queen; King
            Größe  | S; M; L; Sonder
            fit    | S; M; L; XL
            volume | 50 ml; 500 ml; 1 l; 1.5 l
            length | 50 cm; 1 m; 2m; 10 m
            roast  | Dark; Éthiopien; Light; Medium
            """)
    void byValueSizesRunFromSmallToLarge(String field, String ordered) throws IOException {
        List<String> values = List.of(ordered.split("; ", -1));
        try (var shop = shop(field, values.reversed())) {
            assertThat(listed(shop, "'field': '" + field + "', 'order': 'value', 'size': 50", ""))
                    .isEqualTo(values);
            assertThat(listed(shop, "'field': '" + field + "', 'order': 'value', 'size': 3", ""))
                    .isEqualTo(values.subList(0, 3));
        }
    }

    @Test
    void namedValuesComeFirstAndTheCommonestNext() throws IOException {
        try (var shop = shop("size", List.of("L", "L", "L", "S", "S", "M", "XL", "42"))) {
            String facet = "'field': 'size', 'order': ['xl', 'XXL', 42, 'M', 'XL'], 'size': ";
            assertThat(listed(shop, facet + 9, "")).containsExactly("XL", "42", "M", "L", "S");
            assertThat(listed(shop, facet + 4, "")).containsExactly("XL", "42", "M", "L");
            assertThat(listed(shop, facet + 1, ", 'filters': {'size': {'values': ['S', 'M']}}"))
                    .containsExactly("XL", "M", "S");
            assertThatThrownBy(() -> listed(shop, "'field': 'size', 'order': [{}]", ""))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("order[0]");
        }
    }

    private static TestingShop shop(String field, List<String> values) {
        return TestingShop.of(
                "{}",
                IntStream.range(0, values.size())
                        .mapToObj(n -> n + "|Sock|'" + field + "': '" + values.get(n) + "'")
                        .toArray(String[]::new));
    }

    private static List<String> listed(TestingShop shop, String facet, String more) {
        return TestingShop.strings(
                shop.search("{'facets': [{" + facet + "}]" + more + "}").at("/facets/0/values"), "value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'field': 'brand', 'size': 3                      |     | false
            'field': 'brand', 'size': 2                      |     | true
            'field': 'brand', 'size': 2                      | Cy  | false
            'field': 'brand', 'size': 1                      | Bru | true
            'field': 'brand', 'size': 1, 'query': 'b'        |     | false
            'field': 'categories.lvl0', 'size': 1            |     | false
            'field': 'categories', 'type': 'tree', 'size': 2 |     | false
            'field': 'categories', 'type': 'tree', 'size': 1 |     | true
            """)
    void facetSaysWhenItsSizeLeftValuesOut(String facet, String brand, boolean more) throws IOException {
        try (var shop = TestingShop.of(
                "{}",
                "a|Tent|'brand': 'Aro', 'categories': [['Camp', 'Tents']]",
                "b|Stove|'brand': 'Bru', 'categories': [['Camp', 'Stoves']]",
                "c|Map|'brand': 'Cy'")) {
            String filters = brand == null ? "" : "'brand': {'values': ['" + brand + "']}";
            JsonNode reply = shop.search("{'facets': [{" + facet + "}], 'filters': {" + filters + "}}");
            assertThat(reply.at("/facets/0/more").toString()).isEqualTo(more ? "true" : "");
        }
    }
}
