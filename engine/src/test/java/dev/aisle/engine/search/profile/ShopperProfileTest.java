package dev.aisle.engine.search.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What this visit alone does to an order, on a catalog that has learned nothing. */
class ShopperProfileTest {
    private static final String[] CLOTHES = Stream.of("jeans", "belt", "cap")
            .flatMap(kind -> Stream.of("acme", "bolt", "core")
                    .map(brand -> "%s-%s|%2$s %1$s|'brand': '%2$s', 'categories': [['Men', 'Clothing', 'Casual']]"
                            .formatted(kind, brand)))
            .toArray(String[]::new);

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            acme jeans       ; Acme Jeans Slim Fit Dark Wash       ; Jeans
            sofa             ; Grey Corner Sofa                    ; Couch
            grey leather sofa; Grey Leather Sofa                   ; Grey Leather Couch
            linen            ; Summer Linen Beach Shirt            ; Shirt|'description': 'Linen'
            blue linen shirt ; Blue Linen Shirt Slim               ; Blue Shirt|'description': 'Linen'
            pixo 8           ; Pixo 8 Smartphone 256GB Storm Grey  ; Pixo 8 Case
            pixo 8           ; Pixo 8 Smartphone 256GB Storm Grey  ; Glass for Pixo 8
            laptop           ; Aero 14 Laptop 16GB RAM 512GB Silver; Laptop Bag
            coffee maker     ; Brewline 12-Cup Coffee Maker        ; Coffee Maker Filters
            chocolate milk   ; Chocolate Milk                      ; Milk Chocolate
            monopoly         ; Monopoly                            ; Star Wars Monopoly
            lord of the rings; Lord of the Rings                   ; The Lord of the Rings
            dcd-771          ; Drill|'sku': 'DCD-771'              ; DCD-771 Drill
            """)
    void aFavouriteNeverPassesWhatWasTyped(String q, String typed, String favourite) throws IOException {
        String brand = (favourite.contains("|") ? ", " : "|") + "'brand': 'Fjell', 'color': 'Pink'";
        try (var shop = TestingShop.of("{'synonyms': [['sofa', 'couch']]}", "z|" + typed, "a|" + favourite + brand)) {
            JsonNode reply = shop.search(
                    after("a", "'q': '" + q + "', 'personalization_weight': 5, 'enable_partial_match': true"));

            assertThat(TestingShop.ids(reply)).containsExactly("z", "a");
            assertThat(reply.at("/products/1/_personalization_score").asDouble())
                    .isGreaterThan(0.5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            sofa   ; Red Couch                     ; Blue Couch
            linen  ; Shirt|'description': 'Linen'  ; Dress|'description': 'Linen'
            pixo 8 ; Pixo 8 Case                   ; Pixo 8 Cover
            leather; Leather Belt                  ; Soft Brown Leather Bag
            mug    ; Stone Mug|'popularity': 500   ; Large Blue Stone Mug
            red cap; Red Wool Cap                  ; Wool Cap|'color': 'Red'
            """)
    void aFavouriteLeadsComparableHits(String q, String other, String favourite) throws IOException {
        try (var shop = TestingShop.of("{'synonyms': [['sofa', 'couch']]}", "a|" + other, "z|" + favourite)) {
            assertThat(shop.ids("{'q': '" + q + "'}")).containsExactly("a", "z");
            assertThat(shop.ids(after("z", "'q': '" + q + "'"))).containsExactly("z", "a");
        }
    }

    @Test
    void aBrandCarriesOverToSearchBrowsingAndCompletion() throws IOException {
        try (var shop = TestingShop.of("{}", CLOTHES)) {
            assertThat(shop.ids(after("cap-core", "'q': 'jeans'"))).startsWith("jeans-core");
            assertThat(shop.ids(after("cap-core", "'rows': 4")))
                    .containsExactly("cap-core", "belt-core", "jeans-core", "belt-acme");
            assertThat(shop.complete(after("cap-core", "'q': 'jea'")).findValuesAsText("product_id"))
                    .containsExactly("jeans-core", "jeans-acme", "jeans-bolt");
        }
    }

    @Test
    void sharedCategoriesLeaveRoomForSeveralBrands() throws IOException {
        try (var shop = TestingShop.of("{}", CLOTHES)) {
            assertThat(shop.ids(after("cap-core', 'cap-bolt", "'q': 'jeans'"))).endsWith("jeans-acme");
        }
    }

    @Test
    void aLikedValueIsCompletedFirst() throws IOException {
        try (var shop =
                TestingShop.of("{}", "a|Cap|'brand': 'Bolt'", "b|Hat|'brand': 'Bolt'", "c|Tie|'brand': 'Bravo'")) {
            assertThat(shop.complete(after("c", "'q': 'b', 'completion_fields': ['brand']"))
                            .findValuesAsText("text"))
                    .containsExactly("Bravo", "Bolt");
        }
    }

    @Test
    void theWeightScalesTheBoostAndZeroEndsIt() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Stone Mug", "z|Large Blue Stone Mug")) {
            assertThat(shop.search(after("z", "'q': 'mug', 'personalization_weight': 0")))
                    .isEqualTo(shop.search("{'q': 'mug'}"));
            assertThat(shop.ids(after("z", "'q': 'mug', 'personalization_weight': 0.1")))
                    .startsWith("a");
            assertThat(shop.ids(after("z", "'q': 'mug', 'personalization_weight': 1")))
                    .startsWith("z");
            assertThatThrownBy(() -> shop.search("{'personalization_weight': 6}"))
                    .hasMessageContaining("personalization_weight");
        }
    }

    @Test
    void thePersonalizationScoreCanBeSortedOn() throws IOException {
        try (var shop = TestingShop.of("{}", CLOTHES)) {
            assertThat(shop.ids(after("cap-core", "'order_by': [{'field': '_personalization_score', 'order': 'asc'}]")))
                    .endsWith("belt-core", "jeans-core", "cap-core");
            assertThat(shop.ids(after("cap-core", "'order_by': [{'field': '2 * _personalization_score'}]")))
                    .startsWith("cap-core", "belt-core");
            assertThat(shop.ids(after("cap-core", "'sort': 'name_asc'"))).startsWith("belt-acme");
        }
    }

    @Test
    void aVariantOrItsGroupNamesTheWholeProduct() throws IOException {
        try (var shop = TestingShop.of(
                "{}", "a|Wool Cap", "z-s|Silk Cap|'product_group_id': 'z'", "z-m|Silk Cap|'product_group_id': 'z'")) {
            for (String id : List.of("z", "z-s", "z-m")) {
                assertThat(shop.ids(after(id, "'q': 'cap', 'dedupe_product_group_id': false")))
                        .endsWith("a");
            }
            assertThat(shop.ids(after("unknown", "'q': 'cap'"))).startsWith("a");
        }
    }

    @Test
    void whatACallerMayNotSeeShapesNoProfile() throws IOException {
        try (var open = TestingShop.of("{}", CLOTHES);
                var secretive = TestingShop.of("{'private_fields': ['brand']}", CLOTHES)) {
            String request = after("cap-core", "'q': 'jeans'");
            var withoutCaps = new Caller(false, "-product_id:cap-core");

            assertThat(open.search(request, withoutCaps)).isEqualTo(open.search("{'q': 'jeans'}", withoutCaps));
            assertThat(secretive.search(request, Caller.SHOPPER))
                    .isEqualTo(secretive.search("{'q': 'jeans'}", Caller.SHOPPER));
        }
    }

    private static String after(String bought, String request) {
        return "{'additional_interactions': [{'type': 'checkout', 'product_ids': ['" + bought + "']}], " + request
                + "}";
    }
}
