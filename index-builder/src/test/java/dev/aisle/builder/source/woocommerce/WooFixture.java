package dev.aisle.builder.source.woocommerce;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.source.connector.AddressGuard;
import dev.aisle.builder.source.connector.Connector;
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
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shop on loopback, and the ways to call the connector on it. */
abstract class WooFixture {
    static final Instant RECEIVED = Instant.parse("2025-01-01T00:00:00Z");

    @TempDir
    Path folder;

    FakeWooCommerce shop;
    Map<String, String> key = FakeWooCommerce.KEY;
    final Map<String, @Nullable Instant> seen = new HashMap<>();
    private final ShopClient client = new ShopClient(AddressGuard.LOCAL, Clock.systemUTC(), Duration.ofMinutes(2));

    @BeforeEach
    void open() throws IOException {
        shop = new FakeWooCommerce();
    }

    @AfterEach
    void close() {
        client.close();
        shop.close();
    }

    Connector connector() {
        return new WooCommerceConnector(new Shop(shop.url(), key, client, Clock.systemUTC()));
    }

    /** The feed that a pull writes. */
    String pull() throws IOException {
        Path file = Files.createTempDirectory(folder, "pull").resolve("feed");
        connector().pull(new Pull() {
            @Override
            public Path file() {
                return file;
            }

            @Override
            public Path scratch() {
                return folder;
            }

            @Override
            public Map<String, String> memo() {
                return new HashMap<>();
            }

            @Override
            public void connected() {}

            @Override
            public void saw(String id, @Nullable Instant modified, String productKey) {
                seen.put(id, modified);
            }

            @Override
            public boolean hasTimeFor(Duration work) {
                return client.hasTimeFor(work);
            }
        });
        return Files.readString(file);
    }

    List<ShopProduct> webhook(String event, JsonNode payload) throws IOException {
        return connector().read(new Notice("product." + event, RECEIVED, null, payload));
    }

    static String feed(ShopProduct product) {
        return new String(product.feed(), UTF_8);
    }

    static FeedText records(ShopProduct product) throws IOException {
        return FeedText.read(feed(product));
    }
}
