package dev.aisle.builder.source.woocommerce;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.source.connector.Connector;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.store.source.Notice;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a WooCommerce shop a page at a time, and writes a line for each product, with its variations and category paths. */
public final class WooCommerceConnector implements Connector {
    private final Shop shop;
    private final WooChanges changes;

    public WooCommerceConnector(Shop shop) {
        this.shop = shop;
        changes = new WooChanges(shop);
    }

    /** Drafts are listed too: publishing one then moves no other to another page, and their dates outlast stale webhooks. */
    @Override
    public Pull.Result pull(Pull pull) throws IOException {
        WooApi api = WooApi.connect(shop);
        pull.connected();
        String currency = currency(api);
        var categories = new WooCategories(api);
        var variations = new WooVariations(api);
        try (OutputStream feed = new BufferedOutputStream(Files.newOutputStream(pull.file()))) {
            new WooListing(api, "products", Map.of("_fields", WooLines.PRODUCT_FIELDS)).forEachPage(page -> {
                List<ObjectNode> products = page.stream().map(WooLines::product).toList();
                variations.addTo(products);
                categories.addPaths(products);
                for (ObjectNode product : products) {
                    String id = Long.toString(WooLines.id(product));
                    pull.saw(id, WooLines.modified(product), id);
                    feed.write(WooLines.line(currency.isEmpty() ? product : product.put("currency", currency)));
                }
            });
        }
        if (Files.size(pull.file()) == 0) {
            throw new ShopException(shop.url() + " lists no products; check the address, or add some to the shop");
        }
        return Pull.Result.WRITTEN;
    }

    /** Empty if the key's user may not read the shop's settings. A passing fault must not change the catalog's currency. */
    private static String currency(WooApi api) throws IOException {
        WooReply reply = api.get("data/currencies/current", Map.of("_fields", "code"));
        if (reply.status() == 429 || reply.status() >= 500) {
            reply.requireJson();
        }
        return reply.status() == 200 && reply.code().matches("[A-Z]{3}") ? reply.code() : "";
    }

    @Override
    public List<ShopProduct> read(Notice notice) throws IOException {
        return changes.read(notice);
    }

    @Override
    public Optional<ShopProduct> current(String id) throws IOException {
        return changes.current(id);
    }
}
