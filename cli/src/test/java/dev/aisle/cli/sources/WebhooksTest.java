package dev.aisle.cli.sources;

import static dev.aisle.cli.sources.FollowedShop.SOURCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.object.Secrets;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Webhooks from their route to their publication. Each platform's own payloads are tested with its connector. */
class WebhooksTest {
    private static final String SECRET = "hüsh";

    @AutoClose
    private FollowedShop shop;

    @BeforeEach
    void follow(@TempDir Path root) throws IOException {
        shop = new FollowedShop(root);
        shop.site.serve(
                "/wp-json/wc/v3/products",
                200,
                "[" + mug(1, 12, 10) + "," + mug(2, 12, 10) + "]",
                "X-WP-Total",
                "2",
                "X-WP-TotalPages",
                "1");
        shop.ok(
                "PUT",
                SOURCE,
                "{'kind': 'woocommerce', 'url': '%s', 'credentials': {'username': 'ck_1', 'password': 'cs_1'}, 'webhook_secret': '%s'}",
                shop.site.at(""),
                SECRET);
        shop.tick();
    }

    @Test
    void onlyTheRightSignatureOfTheVeryBodyIsTaken() throws IOException {
        String body = mug(1, 9, 20);

        assertThat(List.of(
                        post(SOURCE, body, Map.of("x-wc-webhook-topic", "product.updated")),
                        post(SOURCE, body, woo("product.updated", signature("other", body))),
                        post(SOURCE, body + " ", woo("product.updated", signature(SECRET, body))),
                        post(SOURCE + "2", body, woo("product.updated", signature(SECRET, body)))))
                .containsOnly(401);
        assertThat(shop.source().notices()).isEmpty();
    }

    @Test
    void aPingAndAnOrderAreAnsweredAndNotKept() throws IOException {
        assertThat(post(SOURCE, "webhook_id=7", Map.of())).isEqualTo(200);
        send("order.created", "{\"id\": 1, \"billing\": {}}");

        assertThat(shop.source().notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theNewestStateWinsInAnyOrderTwiceAndInAnyBatches(long seed) throws IOException {
        var random = new Random(seed);
        var bodies = new ArrayList<>(
                List.of(mug(1, 9, 20), mug(1, 8, 21), mug(1, 7, 22), mug(2, 1, 5), mug(3, 4, 30), mug(3, 5, 31)));
        bodies.addAll(List.copyOf(bodies));
        Collections.shuffle(bodies, random);

        for (String body : bodies) {
            send("product.updated", body);
            if (random.nextBoolean()) shop.tickPuller();
        }
        shop.tick();

        assertThat(shop.records("sale_price")).containsExactly("1 7", "2 12", "3 5");
        assertThat(shop.source().notices()).isEmpty();
        assertThat(shop.get(SOURCE).at("/last_webhook/outcome").asText()).isEqualTo("applied");
    }

    @Test
    void aLateUpdateBringsNoDeletedOrHiddenProductBack() throws IOException {
        send("product.deleted", "{\"id\": 1}");
        send("product.updated", mug(2, 12, 30).replace("\"publish\"", "\"draft\""));
        shop.tick();
        send("product.updated", mug(1, 9, 20));
        send("product.updated", mug(2, 9, 20));
        shop.tick();

        assertThat(shop.records("sale_price")).isEmpty();
    }

    @Test
    void aLateUpdateBringsNoProductBackThatAPullFoundGone() throws IOException {
        shop.site.serve("/wp-json/wc/v3/products/3", 404, "{\"code\": \"woocommerce_rest_product_invalid_id\"}");
        shop.site.serve("/wp-json/wc/v3/products/4", 200, mug(4, 9, 20));

        for (int deliveries = 0; deliveries < 2; deliveries++) {
            send("product.updated", mug(3, 9, 20));
            send("product.updated", mug(4, 9, 20));
            shop.tick();

            assertThat(shop.records("sale_price")).containsExactly("1 12", "2 12", "4 9");
        }
    }

    @Test
    void betweenTwoWebhooksOfOneSecondTheShopDecides() throws IOException {
        shop.site.serve("/wp-json/wc/v3/products/1", 200, mug(1, 8, 20));
        send("product.updated", mug(1, 8, 20));
        send("product.updated", mug(1, 9, 20));
        shop.tick();

        assertThat(shop.records("sale_price")).startsWith("1 8");
    }

    @Test
    void thePullAfterALostWebhookMendsItEvenIfTheShopIsAsAtTheLastPull() throws IOException {
        send("product.updated", mug(1, 9, 20));
        shop.tick();

        assertThat(shop.pull(SOURCE).path("outcome").asText()).isEqualTo("published");
        assertThat(shop.records("sale_price")).startsWith("1 12");
    }

    @Test
    void aWebhookThatNeedsTheShopWaitsWhileItIsDownAndHoldsUpNoOther() throws IOException {
        String variations = "/wp-json/wc/v3/products/5/variations";
        String shirt =
                mug(5, 20, 20).replace("simple", "variable").replace("\"variations\": []", "\"variations\": [6]");
        shop.site.serve(variations, 500, "");
        shop.site.serve("/wp-json/wc/v3/products/5", 500, "");
        for (int saves = 0; saves < 10; saves++) {
            send("product.updated", shirt);
        }
        send("product.updated", mug(1, 9, 20));
        shop.tick();
        assertThat(shop.records("sale_price")).containsExactly("1 9", "2 12");
        assertThat(shop.get(SOURCE).at("/last_webhook/cause").asText()).contains("500");

        shop.site.serve("/wp-json/wc/v3/products/5", 200, shirt);
        shop.site.serve(
                variations,
                200,
                "[{\"id\": 6, \"status\": \"publish\", \"price\": \"21\", \"attributes\": []}]",
                "X-WP-Total",
                "1",
                "X-WP-TotalPages",
                "1");
        shop.clock.advance(Duration.ofMinutes(5));
        shop.tick();
        assertThat(shop.records("sale_price")).contains("6 21");
    }

    @Test
    void aShopifyProductLosesAVariantThenItsHandleAndThenGoes() throws IOException {
        shop.ok(
                "PUT",
                SOURCE,
                "{'kind': 'shopify', 'url': '%s', 'every_minutes': 0, 'webhook_secret': '%s'}",
                shop.site.at(""),
                SECRET);

        sendShopify("products/create", tee("tee", 1, "S", "M"));
        assertThat(shop.records("product_group_id"))
                .filteredOn(record -> record.endsWith(" tee"))
                .hasSize(2);
        sendShopify("products/update", tee("tee", 2, "S"));
        assertThat(shop.records("product_group_id"))
                .filteredOn(record -> record.endsWith(" tee"))
                .hasSize(1);
        sendShopify("products/update", tee("shirt", 3, "S"));
        assertThat(shop.records("product_group_id"))
                .hasSize(3)
                .last()
                .asString()
                .endsWith(" shirt");
        sendShopify("products/delete", "{\"id\": 70}");
        assertThat(shop.records("title")).containsExactly("1 Mug", "2 Mug");
    }

    @Test
    void shopifysTestNotificationIsAnsweredAndNotKept() throws IOException {
        shop.ok(
                "PUT",
                SOURCE,
                "{'kind': 'shopify', 'url': '%s', 'every_minutes': 0, 'webhook_secret': '%s'}",
                shop.site.at(""),
                SECRET);
        String body = tee("sample", 1, "S");
        Map<String, String> headers = Map.of(
                "x-shopify-topic",
                "products/create",
                "x-shopify-hmac-sha256",
                signature(SECRET, body),
                "x-shopify-test",
                "true");

        assertThat(post(SOURCE, body, headers)).isEqualTo(200);
        assertThat(shop.source().notices()).isEmpty();
    }

    private static String mug(int id, int price, int second) {
        return """
                {"id": %d, "name": "Mug", "type": "simple", "status": "publish", "catalog_visibility": "visible", "price": "%d",
                 "regular_price": "%2$d", "stock_status": "instock", "categories": [], "variations": [], "attributes": [],
                 "permalink": "https://shop.example/mug", "date_modified_gmt": "2020-01-01T10:00:%02d"}""".formatted(id, price, second);
    }

    private static String tee(String handle, int second, String... sizes) {
        var variants = new ArrayList<String>();
        for (String size : sizes) {
            variants.add("{\"id\": %d, \"option1\": \"%s\", \"price\": \"10.00\"}".formatted(size.hashCode(), size));
        }
        return """
                {"id": 70, "handle": "%s", "title": "Tee", "body_html": "", "status": "active", "published_at": "2020-01-01T09:00:00Z",
                 "updated_at": "2020-01-01T10:00:0%dZ", "options": [{"name": "Size"}], "variants": %s}""".formatted(handle, second, variants);
    }

    private void send(String topic, String body) {
        assertThat(post(SOURCE, body, woo(topic, signature(SECRET, body)))).isEqualTo(200);
    }

    private void sendShopify(String topic, String body) throws IOException {
        assertThat(post(
                        SOURCE,
                        body,
                        Map.of("x-shopify-topic", topic, "x-shopify-hmac-sha256", signature(SECRET, body))))
                .isEqualTo(200);
        shop.tick();
    }

    private int post(String source, String body, Map<String, String> headers) {
        shop.clock.advance(Duration.ofMillis(1));
        var event = FollowedShop.event("POST", source + "/webhook", body);
        event.setHeaders(headers);
        return shop.write.handleRequest(event, null).getStatusCode();
    }

    private static Map<String, String> woo(String topic, String signature) {
        return Map.of("x-wc-webhook-topic", topic, "x-wc-webhook-signature", signature);
    }

    private static String signature(String secret, String body) {
        return Base64.getEncoder().encodeToString(Secrets.hmac(secret.getBytes(UTF_8), body.getBytes(UTF_8)));
    }
}
