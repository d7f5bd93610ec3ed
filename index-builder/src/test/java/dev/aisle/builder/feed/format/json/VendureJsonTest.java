package dev.aisle.builder.feed.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class VendureJsonTest {
    @Test
    void productsGiveVariantsWithTaxAndTheirFacets() throws IOException {
        FeedText feed = FeedText.read("""
                {"data":{"products":{"totalItems":3,"items":[
                  {"id":"1","name":"Kettle","slug":"kettle","featuredAsset":{"preview":"https://img.example/k.jpg"},
                   "collections":[{"breadcrumbs":[{"name":"__root_collection__"},{"name":"Home"},{"name":"Kitchen"}]}],
                   "facetValues":[{"name":"Fjell","facet":{"name":"Brand"}},{"name":"SECRET","facet":{"name":"Tier","isPrivate":true}}],
                   "optionGroups":[{"id":"g","name":"Colour"}],
                   "variants":[
                     {"id":"1","sku":"K-R","name":"Kettle Red","price":4000,"priceWithTax":4800,"currencyCode":"GBP","stockLevel":"LOW_STOCK",
                      "options":[{"name":"Red","groupId":"g"}]},
                     {"id":"2","sku":"K-B","name":"Kettle Blue","priceWithTax":4999,"currencyCode":"GBP","stockLevel":"OUT_OF_STOCK",
                      "options":[{"name":"Blue","group":{"name":"Colour"}}]},
                     {"id":"3","enabled":false,"priceWithTax":1}]},
                  {"id":"2","name":"Empty","slug":"empty","variants":[]},
                  {"id":"3","name":"Off","slug":"off","enabled":false,"variants":[{"id":"4","priceWithTax":1}]}]}}}
                """);

        assertThat(feed.fields(
                        "product_id", "product_group_id", "variant_title", "color", "sale_price", "availability"))
                .containsExactly("1:1|1|Red|Red|48|IN_STOCK", "1:2|1|Blue|Blue|49.99|OUT_OF_STOCK");
        assertThat(feed.show("brand", "categories", "cover_image", "custom_attributes"))
                .containsOnly("Fjell|[['Home','Kitchen']]|https://img.example/k.jpg|{'slug':'kettle'}");
        assertThat(feed.warnings()).isEmpty();
    }

    @Test
    void searchResultsHaveTheSameIdsAndNoCategories() throws IOException {
        FeedText feed = FeedText.read("""
                {"data":{"search":{"items":[{"productId":"1","productVariantId":"2","productName":"Kettle","productVariantName":"Kettle Blue",
                  "priceWithTax":{"value":480000},"currencyCode":"JPY","inStock":true,"collectionIds":["4"]}]}}}
                """);

        assertThat(feed.fields("product_id", "product_group_id", "title", "sale_price", "categories"))
                .containsExactly("1:2|1|Kettle|4800|");
        assertThat(feed.warnings()).singleElement().asString().contains("collections and facets as ids");
    }
}
