package dev.aisle.engine.search.execute.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** A page of 1,000 holds every match, so nothing can be skipped for it. */
    @Test
    void skippingPartsThatCannotReachThePageChangesNothing() throws IOException {
        var random = new Random(7);
        List<String> words =
                List.of("red", "oak", "desk", "lamp", "lamps", "for", "case", "10", "ft", "with", "desklamp");
        IntFunction<String> text = most -> random.ints(1 + random.nextInt(most), 0, words.size())
                .mapToObj(words::get)
                .collect(Collectors.joining(" "));
        String[] records = IntStream.range(0, 900)
                .mapToObj(n -> "p%d|%s|'brand': '%s', 'description': '%s', 'popularity': %d"
                        .formatted(n, text.apply(6), text.apply(1), text.apply(4), random.nextInt(4)))
                .toArray(String[]::new);
        try (var shop = TestingShop.of("{}", records)) {
            for (int round = 0; round < 40; round++) {
                String request = "{'q': '" + text.apply(4) + "', 'enable_partial_match': true, 'fl': [], 'rows': ";
                assertThat(shop.ids(request + "1000}"))
                        .startsWith(shop.ids(request + "7}").toArray(String[]::new));
            }
        }
    }
}
