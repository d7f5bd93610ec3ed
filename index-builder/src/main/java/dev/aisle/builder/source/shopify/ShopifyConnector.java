package dev.aisle.builder.source.shopify;

import dev.aisle.builder.source.connector.Connector;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.store.source.Notice;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Shopify shop. A webhook's payload has no metafields or collections, at most 100 variants, and may be late. So with
 * credentials it only says which product to read again.
 */
public final class ShopifyConnector implements Connector {
    /** Another machine notes when a webhook came. */
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(1);

    private final Shop shop;
    private final AdminApi api;

    /** When this run began to read each product. One sale sends several webhooks, and one reading answers them all. */
    private final Map<String, Instant> readAt = new HashMap<>();

    private @Nullable FeedLines lines;

    public ShopifyConnector(Shop shop) {
        this.shop = shop;
        api = new AdminApi(shop);
    }

    @Override
    public Pull.Result pull(Pull pull) throws IOException {
        FeedLines feed = connect();
        pull.connected();
        BulkResult result = new BulkQuery(shop, api, pull).download();
        if (result == null) {
            return Pull.Result.UNFINISHED;
        }
        result.writeFeed(feed, pull);
        return Pull.Result.WRITTEN;
    }

    @Override
    public List<ShopProduct> read(Notice notice) throws IOException {
        return switch (notice.topic()) {
            case "products/delete" ->
                List.of(ShopProduct.deleted(
                        number(notice, "id"),
                        Objects.requireNonNullElse(notice.triggeredAt(), notice.receivedAt()),
                        null));
            case "products/create", "products/update" ->
                hasCredentials()
                        ? readAgain(List.of(number(notice, "id")), notice)
                        : List.of(ProductPayload.read(number(notice, "id"), notice));
            case "variants/in_stock", "variants/out_of_stock" ->
                readAgain(List.of(number(notice, "product_id")), notice);
            case "inventory_levels/update", "inventory_levels/connect", "inventory_levels/disconnect" ->
                readAgain(products(notice).idsStockedBy(number(notice, "inventory_item_id")), notice);
            case "inventory_items/update" -> readAgain(products(notice).idsStockedBy(number(notice, "id")), notice);
            default -> List.of();
        };
    }

    @Override
    public Optional<ShopProduct> current(String id) throws IOException {
        return hasCredentials() ? Optional.of(new FreshProducts(api, connect()).read(id)) : Optional.empty();
    }

    private List<ShopProduct> readAgain(List<String> ids, Notice notice) throws IOException {
        FreshProducts query = products(notice);
        Instant now = shop.clock().instant();
        var found = new ArrayList<ShopProduct>();
        for (String id : ids) {
            if (!readAt.getOrDefault(id, Instant.MIN)
                    .isAfter(notice.receivedAt().plus(CLOCK_SKEW))) {
                found.add(query.read(id));
            }
        }
        found.forEach(product -> readAt.put(product.id(), now));
        return found;
    }

    private FreshProducts products(Notice notice) throws IOException {
        if (!hasCredentials()) {
            throw new ShopException("the webhook " + notice.topic()
                    + " does not describe a product; give the source credentials, or delete that webhook in Shopify");
        }
        return new FreshProducts(api, connect());
    }

    private FeedLines connect() throws IOException {
        if (lines == null) {
            lines = new FeedLines(api, AppInstallation.ask(api), shop.clock());
        }
        return lines;
    }

    private boolean hasCredentials() {
        return !shop.credentials().isEmpty();
    }

    private static String number(Notice notice, String member) throws ShopException {
        String number = ShopifyValues.number(notice.body().path(member));
        if (number.isEmpty()) {
            throw new ShopException(
                    "the webhook " + notice.topic() + " has no " + member + "; let it send all fields, as JSON");
        }
        return number;
    }
}
