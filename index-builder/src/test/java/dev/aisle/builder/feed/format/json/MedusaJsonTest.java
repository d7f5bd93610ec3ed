package dev.aisle.builder.feed.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MedusaJsonTest {
    @Test
    void theStoreApiGivesCalculatedPricesOptionsAndStock() throws IOException {
        FeedText feed = FeedText.read("""
                {"products":[{"id":"p1","title":"Tee","handle":"tee","is_giftcard":false,"thumbnail":"https://img.example/t.jpg",
                  "collection":{"title":"Summer"},"type":{"value":"Shirt"},"tags":[{"value":"cotton"}],"metadata":{"note":"SECRET"},
                  "categories":[{"name":"Tees","parent_category":{"name":"Tops"}},{"name":"Staff","is_internal":true}],
                  "options":[{"id":"o1","title":"Size"}],
                  "variants":[
                    {"id":"v1","title":"S","manage_inventory":true,"inventory_quantity":0,"options":[{"value":"S","option_id":"o1"}],
                     "calculated_price":{"calculated_amount":15,"original_amount":19.5,"currency_code":"eur"}},
                    {"id":"v2","title":"M","manage_inventory":true,"allow_backorder":true,"inventory_quantity":0,
                     "options":[{"value":"M","option":{"title":"Size"}}],
                     "calculated_price":{"calculated_amount":19.5,"original_amount":19.5,"currency_code":"eur"}}]}],"count":1}
                """);

        assertThat(feed.fields(
                        "product_id", "product_group_id", "size", "sale_price", "original_price", "availability"))
                .containsExactly("v1|p1|S|15|19.5|OUT_OF_STOCK", "v2|p1|M|19.5||PRE_ORDER");
        assertThat(feed.show("type", "tags", "categories", "custom_attributes"))
                .containsOnly("Shirt|['cotton']|[['Tops','Tees'],['Summer']]|{'handle':'tee'}");
        assertThat(feed.warnings()).isEmpty();
    }

    @Test
    void theAdminApiGivesPublishedProductsAtAPriceForEveryone() throws IOException {
        FeedText feed = FeedText.read("""
                {"id":"p1","title":"Mug","handle":"mug","is_giftcard":false,"status":"published","variants":[{"id":"v1","title":"Default variant","manage_inventory":true,\
                "options":[{"value":"Default option value","option":{"title":"Default option"}}],"prices":[{"currency_code":"eur","amount":10},\
                {"currency_code":"usd","amount":5,"min_quantity":50},{"currency_code":"usd","amount":6,"rules":{"customer.groups.id":"g"}},\
                {"currency_code":"usd","amount":13,"rules":{"region_id":"r"}},{"currency_code":"usd","amount":12,"rules":{}}]}]}
                {"id":"p2","title":"Jug","handle":"jug","is_giftcard":false,"status":"draft","variants":[{"id":"v2"}]}
                {"id":"p3","title":"Cup","handle":"cup","is_giftcard":false,"status":"proposed","variants":[{"id":"v3"}]}
                """, "{'currency':'USD'}");

        assertThat(feed.fields("title", "variant_title", "sale_price", "custom_attributes"))
                .containsExactly("Mug||12|{'handle':'mug'}");
        assertThat(feed.warnings()).singleElement().asString().contains("lacks the stock");
    }

    @Test
    void versionOneGivesMinorUnitsAndItsSeedGivesOptionsInOrder() throws IOException {
        FeedText feed = FeedText.read("""
                {"regions":[{"id":"eu","name":"EU"}],"products":[
                  {"title":"Sock","handle":"sock","is_giftcard":false,"images":["https://img.example/s.jpg"],"categories":[{"id":"pcat_feet"}],
                   "options":[{"title":"Size"},{"title":"Color"}],
                   "variants":[{"title":"L / Grey","sku":"SO-L","manage_inventory":false,"inventory_quantity":0,
                     "options":[{"value":"L"},{"value":"Grey"}],"prices":[{"currency_code":"eur","amount":1250}]}]},
                  {"id":"p2","title":"Cap","handle":"cap","is_giftcard":false,"profile_id":"sp","variants":[{"id":"v2","original_price":2000,"calculated_price":1500,
                   "prices":[{"currency_code":"eur","amount":1500,"price_list_id":"sale"},{"currency_code":"eur","amount":2000}]}]}]}
                """);

        assertThat(feed.fields(
                        "product_id", "size", "color", "sale_price", "original_price", "availability", "cover_image"))
                .containsExactly("SO-L|L|Grey|12.5||IN_STOCK|https://img.example/s.jpg", "v2|||15|20||");
        assertThat(feed.warnings()).singleElement().asString().contains("categories as ids");
    }
}
