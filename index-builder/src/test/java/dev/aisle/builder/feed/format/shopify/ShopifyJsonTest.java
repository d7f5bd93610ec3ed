package dev.aisle.builder.feed.format.shopify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShopifyJsonTest {
    @Test
    void readsAStorefrontsProduct() throws IOException {
        FeedText export = read("""
                {"id": 1, "handle": "tee", "title": "Tee", "body_html": "<b>Soft</b>", "vendor": "Fjell", "product_type": "Shirts",
                 "published_at": "2025-03-01T10:00:00+01:00", "tags": ["new"], "options": [{"name": "Size"}], "images": [{"src": "//cdn.example/a.jpg"}],
                 "variants": [{"id": 11, "option1": "S", "option2": null, "sku": null, "available": false, "price": "19.00", "compare_at_price": "25.00"},
                              {"id": 12, "option1": "M", "available": true, "price": "1.250", "compare_at_price": null, "featured_image": {"src": "m.jpg"}}]}
                """);

        assertThat(export.fields(
                        "product_id",
                        "sku",
                        "size",
                        "availability",
                        "sale_price",
                        "original_price",
                        "cover_image",
                        "url"))
                .containsExactly(
                        "11||S|OUT_OF_STOCK|19|25|https://cdn.example/a.jpg|https://shop.example/products/tee?variant=11",
                        "12||M|IN_STOCK|1.25||m.jpg|https://shop.example/products/tee?variant=12");
        assertThat(export.fields("product_group_id", "title", "description", "brand", "tags"))
                .containsOnly("1|Tee|Soft|Fjell|['new']");
    }

    @Test
    void readsAnAdminProduct() throws IOException {
        FeedText export = read("""
                {"id": 1, "handle": "tee", "title": "Tee", "body_html": null, "status": "active", "tags": "new, cotton",
                 "options": [{"name": "Color"}], "images": [{"id": 5, "src": "a.jpg"}, {"id": 6, "src": "b.jpg"}],
                 "variants": [{"id": 11, "option1": "Red", "inventory_management": "shopify", "inventory_policy": "deny", "inventory_quantity": 0, "image_id": 6},
                              {"id": 12, "option1": "Blue", "inventory_management": null, "inventory_quantity": 0, "image_id": null, "barcode": "0012345678905"}]}
                """);

        assertThat(export.fields("color", "availability", "cover_image", "gtin", "tags"))
                .containsExactly(
                        "Red|OUT_OF_STOCK|b.jpg||['new','cotton']",
                        "Blue|IN_STOCK|a.jpg|0012345678905|['new','cotton']");
    }

    @Test
    void readsAGraphqlProduct() throws IOException {
        FeedText export = read("""
                {"id": "gid://shopify/Product/1", "handle": "tee", "title": "Tee", "productType": "Shirts", "status": "ACTIVE",
                 "variants": {"edges": [{"node": {"id": "gid://shopify/ProductVariant/11", "price": {"amount": "9.5"},
                   "selectedOptions": [{"name": "Size", "value": "S"}], "inventoryItem": {"unitCost": {"amount": "2.0"}}}}]}}
                """);

        assertThat(export.fields("product_group_id", "product_id", "size", "sale_price", "custom_attributes/cost"))
                .containsExactly("1|11|S|9.5|2");
    }

    @Test
    void aThemesProductCountsInHundredths() throws IOException {
        FeedText export = read("""
                {"id": 1, "handle": "mug", "vendor": "Fjell", "price_min": 850, "options": ["Title"],
                 "variants": [{"id": 11, "option1": "Default Title", "price": 850}]}
                """);

        assertThat(export.fields("sale_price", "variant_title", "url"))
                .containsExactly("8.5||https://shop.example/products/mug");
    }

    @Test
    void leavesOutDraftsAndUnpublishedProducts() throws IOException {
        FeedText export = read("""
                {"id": 1, "body_html": "", "status": "draft", "variants": [{"id": 2}]}
                {"id": 3, "body_html": "", "published_at": null, "variants": [{"id": 4}]}
                {"id": 5, "body_html": "", "variants": [{"id": 6}]}
                """);

        assertThat(export.file().leftOut()).isEqualTo(Map.of("draft", 1L, "unpublished", 1L));
        assertThat(export.fields("product_id")).containsExactly("6");
    }

    @Test
    void doesNotClaimOtherNestedProducts() throws IOException {
        assertThat(ShopifyJson.recognizes(
                        Json.MAPPER.readTree("{\"id\": 1, \"vendor\": \"Fjell\", \"variants\": [{\"id\": 2}]}")))
                .isFalse();
    }

    private static FeedText read(String product) throws IOException {
        FeedText feed = FeedText.read(product, "{'base_url': 'https://shop.example'}");
        assertThat(feed.file().format()).isEqualTo("Shopify products.json");
        return feed;
    }
}
