package dev.aisle.builder.source.woocommerce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.source.connector.Connector;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.builder.source.woocommerce.FakeWooCommerce.Answer;
import dev.aisle.builder.testing.FeedText;
import dev.aisle.store.source.Notice;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WooWebhookTest extends WooFixture {
    @BeforeEach
    void stock() throws IOException {
        shop.stockWithSamples();
    }

    @Test
    void aSimpleProductComesFromItsPayloadWithItsCategoriesPaths() throws IOException {
        ShopProduct pan = only("updated", saved(shop.post(12).deepCopy(), 10).put("price", "20"));

        assertThat(records(pan).fields("sale_price", "categories/1"))
                .containsExactly("20|['Home & Garden','Kitchen','Pots, Pans']");
        assertThat(pan)
                .extracting(ShopProduct::id, ShopProduct::key, ShopProduct::modified)
                .containsExactly("12", "12", at(10));
    }

    @Test
    void webhooksOfOneProductGiveItsLatestStateInAnyOrderAndTwice() throws IOException {
        List<ObjectNode> payloads = List.of(
                saved(shop.post(16), 10).put("price", "21").deepCopy(),
                saved(shop.post(14), 11).put("name", "Old Shirt").deepCopy(),
                saved(shop.post(16), 12).put("price", "22").deepCopy(),
                saved(shop.post(14), 13).put("name", "New Shirt").deepCopy(),
                saved(shop.post(17), 14).put("price", "23").deepCopy());

        for (ObjectNode payload : payloads.reversed()) {
            for (String event : List.of("created", "updated")) {
                ShopProduct shirt = only(event, payload);
                assertThat(records(shirt).fields("title", "sale_price"))
                        .containsExactly("New Shirt|22", "New Shirt|23", "New Shirt|33");
                assertThat(shirt)
                        .extracting(ShopProduct::key, ShopProduct::modified)
                        .containsExactly("14", at(14));
            }
        }
    }

    @Test
    void webhooksThatCameTogetherShareOneAnswerAndALaterOneAsksAgain() throws IOException {
        Connector connector = connector();
        for (long id : List.of(16L, 17L, 19L, 14L)) {
            connector.read(new Notice("product.updated", RECEIVED, null, shop.post(id)));
        }
        assertThat(shop.routes()).containsOnlyOnce("products/14", "products/14/variations");

        shop.post(19).put("price", "1");
        ShopProduct later = connector
                .read(new Notice("product.updated", Instant.MAX, null, shop.post(16)))
                .getFirst();

        assertThat(records(later).fields("sale_price")).containsExactly("25", "31", "1");
    }

    @Test
    void aPayloadWinsOverAnAnswerThatIsNoNewer() throws IOException {
        ShopProduct byVariation = only("updated", shop.post(17).deepCopy().put("price", "5"));
        ShopProduct byProduct = only("updated", shop.post(14).deepCopy().put("name", "Work Shirt"));

        assertThat(records(byVariation).fields("sale_price")).containsExactly("25", "5", "33");
        assertThat(records(byProduct).show("title")).hasSize(3).containsOnly("Work Shirt");
    }

    @Test
    void aLateWebhookBringsNoErasedVariationBack() throws IOException {
        ObjectNode late = shop.post(17);
        shop.posts.remove(17L);
        shop.post(14).putArray("variations").add(16).add(18).add(19);

        assertThat(records(only("updated", late)).show("product_id")).containsExactly("16", "19");
    }

    @Test
    void aVariationsProductIsFoundInTheListIfNothingElseAnswers() throws IOException {
        shop.filter = (request, answer) ->
                request.route().matches("products/\\d+") ? new Answer(404, "no such page") : answer;

        assertThat(records(only("updated", shop.post(21))).show("product_id")).containsExactly("21", "22");
        assertThat(connector().current("20")).isEmpty();
    }

    @Test
    void aDeletedVariationLeavesTheRestOfItsProduct() throws IOException {
        saved(shop.post(17), 15).put("status", "trash");

        ShopProduct shirt = deleted(17);

        assertThat(records(shirt).show("product_id")).containsExactly("16", "19");
        assertThat(shirt.modified()).isEqualTo(at(15));
    }

    @Test
    void aProductInTheTrashIsDeletedAsOfTheShopsDate() throws IOException {
        List.of(20L, 21L, 22L).forEach(id -> saved(shop.post(id), 15).put("status", "trash"));

        assertThat(List.of(deleted(21), deleted(20)))
                .allSatisfy(socks -> assertThat(socks)
                        .extracting(ShopProduct::key, ShopProduct::modified, ShopProduct::isDeleted)
                        .containsExactly("20", at(15), true));
    }

    @Test
    void aDeletionThatComesAfterTheRestorationDeletesNothing() throws IOException {
        assertThat(records(deleted(23)).show("title")).containsExactly("Ladle");
    }

    @Test
    void whatTheShopNoLongerKnowsIsDeletedAsOfTheWebhook() throws IOException {
        assertThat(deleted(999))
                .extracting(ShopProduct::key, ShopProduct::modified, ShopProduct::isDeleted)
                .containsExactly("999", RECEIVED, true);
        assertThat(connector().current("999"))
                .hasValueSatisfying(gone -> assertThat(gone.isDeleted()).isTrue());
    }

    @Test
    void theShopSaysHowAProductIsNow() throws IOException {
        assertThat(records(connector().current("20").orElseThrow()).show("product_id"))
                .containsExactly("21", "22");
    }

    @Test
    void aFaultOfTheShopFailsTheWebhookSoThatItIsTriedAgain() {
        shop.filter = (request, answer) -> request.route().matches("products/\\d+") ? new Answer(500, "") : answer;

        assertThatThrownBy(() -> deleted(23)).isInstanceOf(ShopException.class);
    }

    @Test
    void withoutAKeyOnlyPayloadsCount() throws IOException {
        key = Map.of();

        assertThat(records(only("updated", shop.post(12))).show("categories/1")).containsExactly("['Pots, Pans']");
        assertThat(deleted(23).isDeleted()).isTrue();
        assertThatThrownBy(() -> webhook("updated", shop.post(14)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("REST API key");
        assertThat(shop.requests).isEmpty();
    }

    @Test
    void payloadsThatHoldNoProductChangeNothing() throws IOException {
        assertThat(connector().read(new Notice("order.created", RECEIVED, null, FeedText.json("{'id':12}"))))
                .isEmpty();
        assertThat(webhook("updated", FeedText.json("{'code':'woocommerce_rest_product_invalid_id'}")))
                .isEmpty();
        assertThatThrownBy(() -> webhook("updated", FeedText.json("{'product':{'id':12}}")))
                .hasMessageContaining("API version");
    }

    private ShopProduct only(String event, ObjectNode payload) throws IOException {
        List<ShopProduct> products = webhook(event, payload);
        assertThat(products).hasSize(1);
        return products.getFirst();
    }

    private ShopProduct deleted(long id) throws IOException {
        return only("deleted", (ObjectNode) FeedText.json("{'id':" + id + "}"));
    }

    private static ObjectNode saved(ObjectNode post, int hour) {
        return post.put("date_modified_gmt", "2026-03-01T" + hour + ":00:00");
    }

    private static Instant at(int hour) {
        return Instant.parse("2026-03-01T" + hour + ":00:00Z");
    }
}
