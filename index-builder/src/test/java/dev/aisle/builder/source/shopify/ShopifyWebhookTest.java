package dev.aisle.builder.source.shopify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.store.source.Notice;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopifyWebhookTest extends StandInShop {
    private static final String EXPORT = """
            Handle,Title,Body (HTML),Vendor,Product Category,Type,Tags,Published,Option1 Name,Option1 Value,Option2 Name,\
            Option2 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,\
            Variant Compare At Price,Variant Barcode,Image Src,Image Position,Google Shopping / Age Group,\
            Fit (product.metafields.custom.fit),Variant Image,Cost per item,Status
            ridge-tee,Ridge Tee,<p>Soft &amp; light</p>,Fjell,Clothing > Tops,Shirts,"cotton, new",true,Color,Red,Size,S/M,'0071,\
            shopify,3,deny,199.00,249.00,'4006381333931,https://cdn.example/tee.jpg?v=1,1,adult,Loose,,80.50,active
            ridge-tee,,,,,,,,,Blue,,L,,shopify,0,deny,209.00,,,https://cdn.example/blue.jpg?v=1,2,,,https://cdn.example/blue.jpg?v=1,,
            camp-mug,Camp Mug,,Fjell,Uncategorized,Mugs,,true,Title,Default Title,,,,,0,deny,85.00,,,,,,,,,active
            """;

    @Test
    void theExportThePullAndBothKindsOfWebhookGiveTheSameRecords() throws IOException {
        List<ObjectNode> exported = records(EXPORT).records();
        List<ObjectNode> pulled = records(pull(connector())).records();
        List<ObjectNode> readAgain =
                records(only(connector(), notice("products/update", PAYLOAD))).records();
        List<ObjectNode> ofPayload = records(only(connector(Map.of()), notice("products/update", PAYLOAD)))
                .records();

        assertThat(readAgain).isEqualTo(pulled.subList(0, 2));
        for (ObjectNode record : pulled) {
            record.withArrayProperty("categories").remove(1); // Only the API has collections and private metafields.
            record.withObjectProperty("custom_attributes").remove("internal.mill");
        }
        assertThat(ofPayload).isEqualTo(without(pulled.subList(0, 2), "fit", "age_group", "cost"));
        assertThat(exported).isEqualTo(without(pulled, "created_at", "shopify_product_id", "shopify_variant_id"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            products/create             | {'id': 1, 'title': 'Stale'}
            products/update             | {'id': 1, 'title': 'Stale'}
            inventory_levels/update     | {'inventory_item_id': 112, 'location_id': 9, 'available': 0}
            inventory_levels/disconnect | {'inventory_item_id': 112, 'location_id': 9}
            inventory_items/update      | {'id': 112}
            variants/out_of_stock       | {'id': 12, 'product_id': 1}
            """)
    void withCredentialsTheShopDecidesAndNotThePayload(String topic, String body) throws IOException {
        inShop("/0/variants/1").put("availableForSale", true);

        ShopProduct product = only(connector(), notice(topic, body));

        assertThat(product.id() + " " + product.key()).isEqualTo("1 ridge-tee");
        assertThat(records(product).fields("title", "availability")).containsOnly("Ridge Tee|IN_STOCK");
    }

    @Test
    void readsEveryPageOfALargeProduct() throws IOException {
        for (int i = 100; i < 230; i++) {
            inShop("/1")
                    .withArrayProperty("variants")
                    .add(json(
                            "{'id': '@ProductVariant/%1$d', 'position': %1$d, 'price': '5.00', 'selectedOptions': [{'name': 'Size', 'value': '%1$d'}]}"
                                    .formatted(i)));
            JsonNode metafield = json(
                    "{'id': '@Metafield/%1$d', 'namespace': 'custom', 'key': 'k%1$d', 'type': 'color', 'value': 'v', PUBLIC}"
                            .formatted(i));
            inShop(i < 160 ? "/1" : "/1/variants/60")
                    .withArrayProperty("metafields")
                    .add(metafield);
            if (i < 160) {
                inShop("/1")
                        .withArrayProperty("collections")
                        .add(json("{'id': '@Collection/%1$d', 'title': 'C%1$d'}".formatted(i)));
            }
        }

        List<ObjectNode> read = records(only(connector(), notice("products/update", "{'id': 2}")))
                .records();

        assertThat(read).hasSize(131).isSubsetOf(records(pull(connector())).records());
        assertThat(read.get(60).path("custom_attributes")).hasSize(130 + 2);
        assertThat(read.get(60).path("categories")).hasSize(60 + 2);
    }

    @Test
    void aLateUpdateOfADeletedProductDeletesIt() throws IOException {
        shopify.products.remove(0);

        assertThat(only(connector(), notice("products/update", PAYLOAD)).isDeleted())
                .isTrue();
        assertThat(connector().read(notice("inventory_levels/update", "{'inventory_item_id': 112}")))
                .isEmpty();
    }

    @Test
    void aDeletionAndOtherTopicsAskTheShopNothing() throws IOException {
        assertThat(only(connector(), notice("products/delete", "{'id': 1}")).isDeleted())
                .isTrue();
        assertThat(connector().read(notice("orders/create", "{'id': 1}"))).isEmpty();
        assertThat(shopify.calls).isZero();
    }

    @Test
    void oneReadingAnswersTheWebhooksThatCameBeforeIt() throws IOException {
        ShopifyConnector connector = connector();
        var early = new Notice("products/update", Instant.now().minusSeconds(60), null, json(PAYLOAD));

        assertThat(connector.read(early)).hasSize(1);
        assertThat(connector.read(early)).isEmpty();
        assertThat(connector.read(notice("products/update", PAYLOAD))).hasSize(1);
    }

    @Test
    void anErrorBesideDataIsNoDeletion() throws IOException {
        ShopifyConnector connector = connector();
        assertThat(connector.current("1")).isPresent();
        shopify.cannedReplies.add(json("""
                {'data': {'owner': null}, 'errors': [{'message': 'Oops', 'extensions': {'code': 'INTERNAL_SERVER_ERROR'}}]}""").toString());

        assertThatThrownBy(() -> connector.current("1"))
                .isInstanceOf(ShopException.class)
                .hasMessageContaining("Oops");
    }

    @Test
    void payloadsAreOrderedByTheirUpdateAndThenByTheirTrigger() throws IOException {
        List<Instant> moments = List.of(
                moment("2026-03-01T09:00:00Z", "2026-03-01T09:00:00.250Z"),
                moment("2026-03-01T09:00:00Z", "2026-03-01T09:00:00.750Z"),
                moment("2026-03-01T09:00:00Z", "2026-04-01T00:00:00Z"),
                moment("2026-03-01T04:00:01-05:00", "2026-03-01T09:00:02Z"));

        assertThat(moments).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void withoutCredentialsWhatThePayloadLacksIsRefused() throws IOException {
        ShopifyConnector connector = connector(Map.of());
        String partial = PAYLOAD.replace("'variant_gids': [", "'variant_gids': [{}, ");

        assertThatThrownBy(() -> connector.read(notice("products/update", partial)))
                .hasMessageContaining("only 2 of its 3 variants");
        assertThatThrownBy(() -> connector.read(notice("products/update", "{'id': 1}")))
                .hasMessageContaining("lacks its handle");
        assertThatThrownBy(() -> connector.read(notice("products/update", "{}")))
                .hasMessageContaining("has no id");
        assertThatThrownBy(() -> connector.read(notice("inventory_levels/update", "{'inventory_item_id': 112}")))
                .hasMessageContaining("give the source credentials");
        assertThat(connector.current("1")).isEmpty();
    }

    private Instant moment(String updated, String triggered) throws IOException {
        JsonNode payload = ((ObjectNode) json(PAYLOAD)).put("updated_at", updated);
        var notice = new Notice("products/update", Instant.now(), Instant.parse(triggered), payload);
        return Objects.requireNonNull(only(connector(Map.of()), notice).modified());
    }

    private static ShopProduct only(ShopifyConnector connector, Notice notice) throws IOException {
        List<ShopProduct> products = connector.read(notice);
        assertThat(products).hasSize(1);
        return products.getFirst();
    }

    private static List<ObjectNode> without(List<ObjectNode> records, String... names) {
        List<ObjectNode> copies = records.stream().map(ObjectNode::deepCopy).toList();
        for (ObjectNode record : copies) {
            record.remove(List.of(names));
            if (record.withObjectProperty("custom_attributes")
                    .remove(List.of(names))
                    .isEmpty()) {
                record.remove("custom_attributes");
            }
        }
        return copies;
    }
}
