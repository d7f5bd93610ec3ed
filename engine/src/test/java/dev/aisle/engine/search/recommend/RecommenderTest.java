package dev.aisle.engine.search.recommend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.RecommendationRequest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recommendations from a catalog that has learned nothing. */
class RecommenderTest {
    private static final String TENTS = "'categories': [['Camping', 'Tents']]";
    private static final String[] CAMPING = {
        "tunnel-2|Tunnel Tent|'product_group_id': 'tunnel', " + TENTS,
        "tunnel-3|Tunnel Tent|'product_group_id': 'tunnel', " + TENTS,
        "dome-2|Dome Tent|'product_group_id': 'dome', 'availability': 'OUT_OF_STOCK', " + TENTS,
        "dome-3|Dome Tent|'product_group_id': 'dome', 'size': '3', " + TENTS,
        "dome-4|Dome Tent|'product_group_id': 'dome', 'size': '4', " + TENTS,
        "gone|Large Tunnel Tent|'availability': 'OUT_OF_STOCK', " + TENTS,
        "stove|Gas Stove|'brand': 'Forge', 'categories': [['Camping', 'Cooking']]",
        "mug|Enamel Mug|'popularity': 9"
    };

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'product_ids': ['tunnel-3']                                         ; dome-3 stove
            'product_ids': ['absent', 'tunnel']                                 ; dome-3 stove
            'product_ids': ['gone']                                             ; tunnel-2 dome-3 stove
            'product_ids': ['tunnel', 'dome-2']                                 ; stove
            'product_ids': ['tunnel'], 'rows': 1                                ; dome-3
            'product_ids': ['tunnel'], 'unavailable': 'show'                    ; gone dome-3 stove
            'product_ids': ['tunnel'], 'unavailable': 'bury'                    ; dome-3 stove gone
            'product_ids': ['tunnel'], 'exclude': ['dome']                      ; stove
            'product_ids': ['tunnel'], 'fq': 'brand:Forge'                      ; stove
            'product_ids': ['tunnel'], 'category': 'Camping > Tents'            ; dome-3
            'product_ids': ['tunnel'], 'filters': {'size': {'values': ['4']}}   ; dome-4
            """)
    void eachProductComesOnceWithinTheRequestsConditions(String request, String expected) throws IOException {
        try (var shop = TestingShop.of("{}", CAMPING)) {
            assertThat(ids(shop, "similar", request)).containsExactly(expected.split(" "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Oak Table|'sale_price': 200      ; Oak Table|'sale_price': 220      ; Oak Table|'sale_price': 20
            Oak Table                        ; Pine Table                       ; Oak Chair
            Wool Cap|'color': 'Red'          ; Wool Cap|'color': 'red'          ; Wool Cap|'color': 'Blue'
            Goat Cheese                      ; Soft Goat Cheese                 ; Goat Cheese Tart
            Goat Cheese                      ; Soft Goat Cheese                 ; Crisp Biscuits with Goat Cheese
            Pixo 8 Phone                     ; Pixo 7 Phone                     ; Pixo 8 Phone Case
            Red Silk Shirt|'gender': 'Women' ; Blue Shirt|'gender': 'Women'     ; Red Silk Shirt|'gender': 'Men'
            """)
    void theCloserProductComesFirst(String seed, String closer, String further) throws IOException {
        try (var shop = TestingShop.of("{}", "s|" + seed, "z|" + closer, "a|" + further, "m|Mug", "n|Pen", "o|Ink")) {
            assertThat(ids(shop, "similar", "'product_ids': ['s']")).containsExactly("z", "a");
        }
    }

    @Test
    void withNothingToGoByTheListIsEmptyOrPopular() throws IOException {
        try (var shop = TestingShop.of("{}", CAMPING);
                var empty = TestingShop.of("{}")) {
            for (String model : List.of("similar", "bought_together", "trending")) {
                assertThat(ids(shop, model, "'product_ids': ['absent', '']")).isEmpty();
                assertThat(ids(empty, model, "'product_ids': ['absent']")).isEmpty();
            }
            assertThat(ids(shop, "for_you", "'product_ids': ['absent']"))
                    .containsExactly("mug", "dome-3", "stove", "tunnel-2");
        }
    }

    @Test
    void aVisitLeadsToWhatIsLikeItsProductsBeforeThoseThemselves() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Cap|'brand': 'Bolt'", "b|Mug", "c|Pen", "d|Belt|'brand': 'Bolt'")) {
            assertThat(ids(shop, "for_you", "'additional_interactions': [{'type': 'click', 'product_id': 'a'}]"))
                    .containsExactly("d", "b", "c", "a");
        }
    }

    @Test
    void whatIsHiddenEverywhereOrSoldOutStaysOutEvenIfStockIsPrivate() throws IOException {
        String settings = """
                {'private_fields': ['availability'],
                 'campaigns': [{'name': 'recall', 'hide': ['stove']}, {'name': 'q', 'when': {'query': 'tent'}, 'hide': ['dome']}]}""";
        try (var shop = TestingShop.of(settings, CAMPING)) {
            assertThat(ids(shop, "similar", "'product_ids': ['tunnel']")).containsExactly("dome-3");
        }
    }

    @Test
    void aBadRequestIsRefusedByItsField() throws IOException {
        try (var shop = TestingShop.of("{}", CAMPING)) {
            assertThatThrownBy(() -> ids(shop, "alike", "'rows': 1"))
                    .hasMessageContainingAll("model", "bought_together");
            assertThatThrownBy(() -> ids(shop, "similar", "'fl': ['colour']")).hasMessageStartingWith("fl => ");
            assertThatThrownBy(() -> RecommendationRequest.parse(TestingShop.json("{}")))
                    .hasMessageStartingWith("model => ");
        }
    }

    private static List<String> ids(TestingShop shop, String model, String more) throws IOException {
        var request = RecommendationRequest.parse(TestingShop.json("{'model': '" + model + "', " + more + "}"));
        return TestingShop.ids(TestingShop.written(shop.engine().recommend(request, Caller.SHOPPER)));
    }
}
