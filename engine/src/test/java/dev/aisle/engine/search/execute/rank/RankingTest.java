package dev.aisle.engine.search.execute.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.function.ToDoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            pixo 8        ; Pixo 8 Smartphone 256GB Storm Grey          ; Pixo 8 Case
            pixo 8        ; Pixo 8 Smartphone 256GB Storm Grey          ; Glass for Pixo 8
            pixo 8        ; Pixo 8 Smartphone 256GB Storm Grey          ; Pixo 8 Ring|'categories': [['Phone Accessories']]
            laptop        ; Aero 14 Laptop 16GB RAM 512GB SSD Silver    ; Laptop Bag
            laptop        ; Aero Ultralight Business Laptop             ; Laptop Stand
            coffee maker  ; Brewline Stainless 12-Cup Coffee Maker      ; Coffee Maker Filters
            pixo 8 case   ; Pixo 8 Case                                 ; Pixo 8 Smartphone with Case
            chocolate milk; Chocolate Milk                              ; Milk Chocolate
            10 ft cable   ; Cable 2 mm x 10 ft.                         ; Cable 10 mm x 2 ft.
            linen         ; Shirt|'material': 'Linen'                   ; Shirt|'description': 'Linen, linen and linen'
            mug           ; Stone Mug|'popularity': 500                 ; Mug|'popularity': 1
            mug           ; Large Blue Stone Mug with Lid               ; Mug|'availability': 'OUT_OF_STOCK'
            """)
    void ranksTheFirstAboveTheSecond(String q, String better, String worse) throws IOException {
        // Ties go by id, so the worse one would win a tie.
        try (var shop = TestingShop.of("{}", "z|" + better, "a|" + worse)) {
            assertThat(shop.ids("{'q': '" + q + "'}")).containsExactly("z", "a");
        }
    }

    @Test
    void languagePrefersAndDoesNotFilter() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Radio", "b|Radio Portable|'language': 'fr-CA'")) {
            assertThat(shop.ids("{'q': 'radio', 'language': 'fr'}")).containsExactly("b", "a");
            assertThat(shop.ids("{'q': 'radio', 'language': 'en'}")).containsExactly("a", "b");
        }
    }

    @Test
    void explanationAddsUpToTheScore() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Trail Boots|'brand': 'Fjell', 'popularity': 5")) {
            JsonNode hit =
                    shop.search("{'q': 'fjell trail boot', 'explain': true}").at("/products/0");
            ToDoubleFunction<String> factor =
                    name -> hit.at("/_explanation/factors/" + name).asDouble();

            double lifts = 1
                    + factor.applyAsDouble("neighbours")
                    + factor.applyAsDouble("coverage")
                    + factor.applyAsDouble("naming");
            assertThat(10 * factor.applyAsDouble("words") * lifts * (1 + factor.applyAsDouble("popularity")))
                    .isCloseTo(hit.path("_search_score").asDouble(), Offset.offset(1e-4));
            assertThat(hit.path("_explanation").findValuesAsText("field")).containsExactly("brand", "title", "title");
            assertThat(hit.path("_explanation").findValuesAsText("as")).containsExactly("exact", "exact", "inflected");
            assertThatThrownBy(() -> shop.search("{'explain': true}", Caller.SHOPPER))
                    .isInstanceOf(NotAllowedException.class);
        }
    }
}
