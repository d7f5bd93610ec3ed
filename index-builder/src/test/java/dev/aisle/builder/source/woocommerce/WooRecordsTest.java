package dev.aisle.builder.source.woocommerce;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.testing.FeedText;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Compares the records that one shop gives by its export, its API and its webhooks. */
class WooRecordsTest extends WooFixture {
    private static final String SETTINGS =
            "{'columns':{'Meta: care':'custom_attributes.care','Meta: licence_key':'ignored'}}";
    private static final String GROUPED = "26";
    private static final String WITH_PASSWORD = "33";

    @BeforeEach
    void stock() throws IOException {
        shop.stockWithSamples();
    }

    @Test
    void theApiGivesTheExportsRecordsAndWhatTheExportCannotTell() throws IOException {
        Map<String, ObjectNode> exported = byId(FeedText.read(FakeWooCommerce.sample("export.csv"), SETTINGS));
        Map<String, ObjectNode> pulled = byId(FeedText.read(pull(), SETTINGS));

        assertThat(exported.remove(WITH_PASSWORD)).isNotNull();
        exported.values().forEach(record -> record.remove("url"));
        pulled.forEach(
                (id, record) -> record.remove(List.of("url", "created_at", id.equals(GROUPED) ? "sale_price" : "")));
        assertThat(pulled).hasSize(13).isEqualTo(exported);
    }

    @Test
    void aWebhookGivesThePullsRecords() throws IOException {
        Map<String, ObjectNode> pulled = byId(FeedText.read(pull(), SETTINGS));
        var feed = new StringBuilder();
        for (JsonNode post : shop.posts.values()) {
            if (!post.path("type").asText().equals("variation")) {
                feed.append(feed(webhook("updated", post).getFirst()));
            }
        }
        JsonNode variation = Json.MAPPER.readTree(FakeWooCommerce.sample("variation-webhook.json"));

        assertThat(byId(FeedText.read(feed.toString(), SETTINGS))).isEqualTo(pulled);
        assertThat(byId(records(webhook("updated", variation).getFirst())))
                .hasSize(3)
                .allSatisfy((id, record) -> assertThat(record).isEqualTo(pulled.get(id)));
    }

    @Test
    void variationsHaveTheirOwnOptionsPricesAndStock() throws IOException {
        FeedText feed = FeedText.read(pull());

        assertThat(feed.fields(
                        "product_group_id",
                        "product_id",
                        "sku",
                        "color",
                        "size",
                        "sale_price",
                        "original_price",
                        "availability"))
                .containsSequence(
                        "20|21|||S|8||PRE_ORDER",
                        "20|22|||L|||PRE_ORDER",
                        "14|16|SH-MS|Moss|S|25|30|IN_STOCK",
                        "14|17||Black & White|['S','M','1/2']|31||OUT_OF_STOCK",
                        "14|19|SH-MH|Moss|1/2|33||PRE_ORDER");
        assertThat(feed.show("url"))
                .contains("https://shop.example/product/field-shirt/?attribute_pa_colour=black-white");
        assertThat(feed.show("title", "brand", "categories").getLast())
                .isEqualTo(
                        "Salt & Pepper Pan – 12\"|Aster Line|[['Home & Garden'],['Home & Garden','Kitchen','Pots, Pans']]");
        assertThat(feed.file().leftOut())
                .isEqualTo(Map.of("draft", 2L, "unpublished", 2L, "hidden", 1L, "password-protected", 1L));
        assertThat(feed.report().shop().inferred()).containsEntry("currency", "EUR");
    }

    @Test
    void secretsStayOutOfTheRecordsEvenIfTheShopSendsEveryMember() throws IOException {
        String feed = feed(webhook("updated", shop.post(12)).getFirst())
                + feed(webhook("updated", shop.post(28)).getFirst())
                + feed(webhook("updated", shop.post(33)).getFirst());

        assertThat(feed.replace("SECRET-7", "")).doesNotContain("SECRET");
        assertThat(FeedText.read(feed).records().toString())
                .contains("Bread Book")
                .doesNotContain("SECRET", "Hand wash");
    }

    private static Map<String, ObjectNode> byId(FeedText feed) {
        var records = new TreeMap<String, ObjectNode>();
        feed.records().forEach(record -> records.put(record.path("product_id").asText(), record));
        return records;
    }
}
