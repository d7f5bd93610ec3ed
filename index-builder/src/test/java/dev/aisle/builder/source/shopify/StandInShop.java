package dev.aisle.builder.source.shopify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.source.connector.AddressGuard;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.builder.testing.FeedText;
import dev.aisle.store.source.Notice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A stand-in with two products for sale and a draft, and the means to call a connector as the puller does. */
abstract class StandInShop {
    static final String PRODUCTS = """
            [{'id': '@Product/1', 'handle': 'ridge-tee', 'title': 'Ridge Tee', 'descriptionHtml': '<p>Soft &amp; light</p>',
              'vendor': 'Fjell', 'productType': 'Shirts', 'tags': ['cotton', 'new'], 'status': 'ACTIVE',
              'createdAt': '2026-02-01T09:00:00Z', 'publishedAt': '2026-02-02T09:00:00Z',
              'onlineStoreUrl': 'https://shop.example/products/ridge-tee', 'category': {'fullName': 'Clothing > Tops'},
              'featuredMedia': {'preview': {'image': {'url': 'https://cdn.example/tee.jpg?v=1'}}},
              'priceRangeV2': {'minVariantPrice': {'currencyCode': 'NOK'}},
              'collections': [{'id': '@Collection/4', 'title': 'Summer'}, {'id': '@Collection/5', 'title': 'To be cleared', 'published': false}],
              'metafields': [
                {'id': '@Metafield/1', 'namespace': 'custom', 'key': 'fit', 'type': 'single_line_text_field', 'value': 'Loose', PUBLIC},
                {'id': '@Metafield/2', 'namespace': 'custom', 'key': 'mill', 'type': 'single_line_text_field', 'value': 'Vik',
                 'definition': {'access': {'storefront': 'NONE'}}},
                {'id': '@Metafield/3', 'namespace': 'sync', 'key': 'state', 'type': 'single_line_text_field', 'value': 'queued'},
                {'id': '@Metafield/4', 'namespace': 'mm-google-shopping', 'key': 'age_group', 'type': 'string', 'value': 'adult'}],
              'variants': [
                {'id': '@ProductVariant/11', 'position': 1, 'sku': '0071', 'barcode': '4006381333931', 'price': '199.00',
                 'compareAtPrice': '249.00', 'availableForSale': true,
                 'selectedOptions': [{'name': 'Color', 'value': 'Red'}, {'name': 'Size', 'value': 'S/M'}],
                 'inventoryItem': {'id': '@InventoryItem/111', 'unitCost': {'amount': '80.5'}}},
                {'id': '@ProductVariant/12', 'position': 2, 'price': '209.00', 'availableForSale': false,
                 'image': {'url': 'https://cdn.example/blue.jpg?v=1'},
                 'selectedOptions': [{'name': 'Color', 'value': 'Blue'}, {'name': 'Size', 'value': 'L'}],
                 'inventoryItem': {'id': '@InventoryItem/112'}}]},
             {'id': '@Product/2', 'handle': 'camp-mug', 'title': 'Camp Mug', 'descriptionHtml': '', 'vendor': 'Fjell',
              'productType': 'Mugs', 'tags': [], 'status': 'ACTIVE', 'publishedAt': '2026-02-02T09:00:00Z',
              'category': {'fullName': 'Uncategorized'}, 'collections': [{'id': '@Collection/4', 'title': 'Summer'}],
              'variants': [{'id': '@ProductVariant/21', 'position': 1, 'price': '85.00', 'availableForSale': true,
                            'selectedOptions': [{'name': 'Title', 'value': 'Default Title'}]}]},
             {'id': '@Product/3', 'handle': 'next-year', 'title': 'Next Year', 'status': 'DRAFT',
              'variants': [{'id': '@ProductVariant/31', 'price': '1.00', 'selectedOptions': []}]}]""";

    /** The first product, as {@code products/update} gives it. */
    static final String PAYLOAD = """
            {'id': 1, 'admin_graphql_api_id': '@Product/1', 'handle': 'ridge-tee', 'title': 'Ridge Tee',
             'body_html': '<p>Soft &amp; light</p>', 'vendor': 'Fjell', 'product_type': 'Shirts', 'tags': 'cotton, new',
             'status': 'active', 'created_at': '2026-02-01T10:00:00+01:00', 'published_at': '2026-02-02T10:00:00+01:00',
             'updated_at': '2026-03-01T10:00:00+01:00', 'category': {'name': 'Tops', 'full_name': 'Clothing > Tops'},
             'options': [{'name': 'Color', 'product_id': 1}, {'name': 'Size', 'product_id': 1}],
             'image': {'id': 7, 'src': 'https://cdn.example/tee.jpg?v=1'},
             'images': [{'id': 7, 'src': 'https://cdn.example/tee.jpg?v=1'}, {'id': 8, 'src': 'https://cdn.example/blue.jpg?v=1'}],
             'variants': [
               {'id': 11, 'product_id': 1, 'position': 1, 'sku': '0071', 'barcode': '4006381333931', 'price': '199.00',
                'compare_at_price': '249.00', 'option1': 'Red', 'option2': 'S/M', 'option3': null, 'image_id': null,
                'inventory_item_id': 111, 'inventory_policy': 'deny', 'inventory_quantity': 3},
               {'id': 12, 'product_id': 1, 'position': 2, 'sku': null, 'barcode': null, 'price': '209.00',
                'compare_at_price': null, 'option1': 'Blue', 'option2': 'L', 'option3': null, 'image_id': 8,
                'inventory_item_id': 112, 'inventory_policy': 'deny', 'inventory_quantity': 0}],
             'variant_gids': [{'admin_graphql_api_id': '@ProductVariant/11'}, {'admin_graphql_api_id': '@ProductVariant/12'}]}""";

    final ShopClient client = new ShopClient(AddressGuard.LOCAL, Clock.systemUTC(), Duration.ofMinutes(5));

    @SuppressWarnings("NullAway.Init")
    @TempDir
    Path folder;

    ShopifyStandIn shopify;

    /** Keeps its memo from one call to the next. */
    final class TestingPull implements Pull {
        final Map<String, String> seen = new HashMap<>();
        private final Map<String, String> memo = new HashMap<>();
        private final Path scratch = Files.createTempDirectory(folder, "pull");
        boolean isConnected;
        boolean hasTime = true;

        TestingPull() throws IOException {}

        @Override
        public Path file() {
            return scratch.resolve("feed");
        }

        @Override
        public Path scratch() {
            return scratch;
        }

        @Override
        public Map<String, String> memo() {
            return memo;
        }

        @Override
        public void connected() {
            isConnected = true;
        }

        @Override
        public void saw(String id, @Nullable Instant modified, String key) {
            seen.put(id, key);
        }

        @Override
        public boolean hasTimeFor(Duration work) {
            return hasTime;
        }
    }

    @BeforeEach
    void open() throws IOException {
        shopify = new ShopifyStandIn();
        shopify.products.addAll((ArrayNode) json(PRODUCTS));
    }

    @AfterEach
    void close() {
        client.close();
        shopify.close();
    }

    ShopifyConnector connector(Map<String, String> credentials) {
        return new ShopifyConnector(new Shop(shopify.url(), credentials, client, Clock.systemUTC()));
    }

    ShopifyConnector connector() {
        return connector(ShopifyStandIn.CLIENT);
    }

    /** The feed of a whole pull. */
    String pull(ShopifyConnector connector) throws IOException {
        var pull = new TestingPull();
        connector.pull(pull);
        return Files.readString(pull.file());
    }

    ObjectNode inShop(String pointer) {
        return (ObjectNode) shopify.products.at(pointer);
    }

    static Notice notice(String topic, String body) throws IOException {
        return new Notice(topic, Instant.now(), null, json(body));
    }

    static FeedText records(ShopProduct product) throws IOException {
        return records(new String(product.feed(), UTF_8));
    }

    static FeedText records(String feed) throws IOException {
        return FeedText.read(feed, "{'base_url': 'https://shop.example'}");
    }

    static JsonNode json(String text) throws IOException {
        return FeedText.json(text.replace("@", "gid://shopify/")
                .replace("PUBLIC}", "'definition': {'access': {'storefront': 'PUBLIC_READ'}}}"));
    }
}
