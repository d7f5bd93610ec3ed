package dev.aisle.builder.feed.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BigCommerceJsonTest {
    @Test
    void stockCountsAsItIsTrackedAndVariantsInheritPrices() throws IOException {
        FeedText feed = FeedText.read("""
                {"data":[
                  {"id":7,"name":"Tray","sku":"TR","price":30,"sale_price":0,"retail_price":0,"cost_price":7.77,"categories":[18],"is_visible":true,
                   "inventory_tracking":"none","inventory_level":0,"availability":"available","custom_url":{"url":"/tray/"},
                   "images":[{"url_standard":"https://img.example/side.jpg"},{"is_thumbnail":true,"url_standard":"https://img.example/top.jpg"}],
                   "variants":[{"id":1,"sku":"TR","option_values":[]}]},
                  {"id":8,"name":"Apron","price":20,"sale_price":15,"is_visible":true,"inventory_tracking":"variant","images":[],"variants":[
                    {"id":2,"price":null,"sale_price":null,"inventory_level":0,"option_values":[{"option_display_name":"Size","label":"S"}]},
                    {"id":3,"price":24,"sale_price":0,"calculated_price":24,"inventory_level":2,"option_values":[{"option_display_name":"Size","label":"L"}]}]},
                  {"id":9,"name":"Safe","price":900,"is_price_hidden":true,"availability":"disabled","is_visible":true,"inventory_tracking":"none","images":[],"variants":[]},
                  {"id":10,"name":"Spare","price":1,"is_visible":false,"inventory_tracking":"none","images":[],"variants":[]}],"meta":{}}
                """);

        assertThat(feed.fields("product_id", "size", "sale_price", "original_price", "availability"))
                .containsExactly(
                        "7||30||IN_STOCK", "8:2|S|15|20|OUT_OF_STOCK", "8:3|L|24||IN_STOCK", "9||||OUT_OF_STOCK");
        assertThat(feed.show("url", "cover_image", "categories").getFirst())
                .isEqualTo("/tray/|https://img.example/top.jpg|");
        assertThat(feed.records().toString()).doesNotContain("7.77");
        assertThat(feed.warnings()).singleElement().asString().contains("categories and brands as ids");
    }
}
