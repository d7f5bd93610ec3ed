package dev.aisle.builder.feed.format.woocommerce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class WooCommerceRestTest {
    private static final String SAVED = """
            [{"id":7,"name":"Cup &amp; Saucer","type":"simple","catalog_visibility":"visible","price":"4","regular_price":"5",
              "average_rating":"4.50","total_sales":12,"date_created_gmt":"2026-03-01T09:00:00","weight":"2",
              "purchase_note":"SECRET","downloads":[{"file":"SECRET"}],"meta_data":[{"key":"serial","value":"SECRET"}]},
             {"id":8,"name":"Tee","type":"variable","catalog_visibility":"search","price":"9","regular_price":"","variations":[9,10],
              "attributes":[{"name":"Size","visible":false,"variation":true,"options":["S","M"]}]}]""";

    @Test
    void aSavedReplyGivesARecordForEachProduct() throws IOException {
        FeedText feed = FeedText.read(SAVED);

        assertThat(feed.fields(
                        "product_id",
                        "title",
                        "sale_price",
                        "original_price",
                        "size",
                        "rating",
                        "popularity",
                        "created_at"))
                .containsExactly("7|Cup & Saucer|4|5||4.5|12|2026-03-01T09:00:00Z", "8|Tee|9||['S','M']|||");
        assertThat(feed.records().toString()).doesNotContain("SECRET");
    }

    @Test
    void theColumnsSettingStillMapsItsMembers() throws IOException {
        FeedText feed = FeedText.read(SAVED, "{'columns':{'weight':'custom_attributes.pounds'}}");

        assertThat(feed.show("product_id", "custom_attributes/pounds")).containsExactly("7|2", "8|");
        assertThat(feed.records().toString()).doesNotContain("SECRET");
    }

    @Test
    void aBadPriceCostsOnlyItsVariation() throws IOException {
        FeedText feed = FeedText.read("""
                {"woocommerce_feed":1,"id":8,"name":"Tee","variations":[{"id":9,"price":"ask"},{"id":10,"price":"6"}]}
                {"woocommerce_feed":2,"id":11,"name":"Cap"}
                """);

        assertThat(feed.show("product_id")).containsExactly("10");
        assertThat(feed.warnings().toString()).contains("price \"ask\"", "another release");
    }
}
