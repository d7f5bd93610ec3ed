package dev.aisle.builder.source.woocommerce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.store.source.Notice;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes whole products of webhooks. For one thread.
 *
 * <p>A payload holds one product without its variations, or one variation. For a variable product, every part is fetched, and
 * the payload replaces its own part unless the shop's is newer. No part is then older than one that an earlier webhook or
 * pull gave, in whatever order they came, so the latest date among the parts can stand for the product.
 */
final class WooChanges {
    private static final String NO_SUCH_PRODUCT = "woocommerce_rest_product_invalid_id";
    private static final int MOST_KEPT = 100;

    private final Shop shop;

    /** Saving a product sends a webhook for each variation. Those that came before {@link #keptSince} share one answer. */
    private final Map<Long, WooReply> keptProducts = new HashMap<>();

    private final Map<Long, List<ObjectNode>> keptVariations = new HashMap<>();
    private Instant keptSince = Instant.MIN;
    private @Nullable WooApi api;
    private @Nullable WooCategories categories;

    WooChanges(Shop shop) {
        this.shop = shop;
    }

    /** Throws a {@link BadFileException} for a webhook that no later try could read, so that it holds up no other. */
    List<ShopProduct> read(Notice notice) throws IOException {
        if (!notice.receivedAt().isBefore(keptSince) || keptProducts.size() >= MOST_KEPT) {
            keptProducts.clear();
            keptVariations.clear();
            keptSince = shop.clock().instant();
        }
        JsonNode payload = notice.body();
        // The payload is made when it is sent, and is this error if the product has been erased by then.
        if (!notice.topic().startsWith("product.")
                || payload.path("code").asText().equals(NO_SUCH_PRODUCT)) {
            return List.of();
        }
        if (WooLines.id(payload) <= 0) {
            throw new BadFileException(
                    "a webhook of the topic " + notice.topic() + " holds no product; set its API version"
                            + " to WP REST API Integration v3, and save it as a shop manager or an administrator");
        }
        if (notice.topic().equals("product.deleted")) {
            return List.of(deleted(WooLines.id(payload), notice.receivedAt()));
        }
        if (isVariation(payload)) {
            return ofVariation(payload).stream().toList();
        }
        if (!WooVariations.areNeededBy(payload)) {
            return List.of(whole(payload, null));
        }
        JsonNode fetched = fetch(WooLines.id(payload)).json();
        return List.of(whole(isProduct(fetched) && isNewer(fetched, payload) ? fetched : payload, null));
    }

    Optional<ShopProduct> current(String id) throws IOException {
        if (!WooApi.hasKey(shop) || !id.matches("\\d{1,18}")) {
            return Optional.empty();
        }
        WooReply reply = fetch(Long.parseLong(id));
        if (reply.code().equals(NO_SUCH_PRODUCT)) {
            return Optional.of(ShopProduct.deleted(id, null, id));
        }
        return isProduct(reply.json()) && !isVariation(reply.json())
                ? Optional.of(whole(reply.json(), null))
                : Optional.empty();
    }

    /**
     * The payload is a bare id, of whatever has gone to the trash: a product, a variation or even a page. It may have been
     * restored since, so the shop's word counts where it has one. A key that is a variation's id removes that record.
     */
    private ShopProduct deleted(long id, Instant receivedAt) throws IOException {
        if (WooApi.hasKey(shop)) {
            JsonNode now = fetch(id).json();
            if (isProduct(now) && WooLines.saved(now) != null) {
                Optional<ShopProduct> product = isVariation(now) ? ofVariation(now) : Optional.of(whole(now, null));
                if (product.isPresent()) {
                    return product.get();
                }
            }
        }
        return ShopProduct.deleted(Long.toString(id), receivedAt, Long.toString(id));
    }

    /** Empty if the variation's product is gone. */
    private Optional<ShopProduct> ofVariation(JsonNode variation) throws IOException {
        long id = variation.path("parent_id").asLong();
        WooReply reply = fetch(id);
        if (isProduct(reply.json())) {
            return Optional.of(whole(reply.json(), variation));
        }
        if (id <= 0 || reply.code().equals(NO_SUCH_PRODUCT)) {
            return Optional.empty();
        }
        var found = new ArrayList<JsonNode>();
        new WooListing(api(), "products", Map.of("include", Long.toString(id), "_fields", WooLines.PRODUCT_FIELDS))
                .forEachPage(page ->
                        page.stream().filter(item -> WooLines.id(item) == id).forEach(found::add));
        return found.isEmpty() ? Optional.empty() : Optional.of(whole(found.getFirst(), variation));
    }

    private ShopProduct whole(JsonNode given, @Nullable JsonNode changed) throws IOException {
        ObjectNode product = WooLines.product(given);
        String id = Long.toString(WooLines.id(product));
        if (WooVariations.areNeededBy(product)) {
            WooLines.setVariations(product, variations(product, changed));
        }
        if (WooApi.hasKey(shop) && !product.path("categories").isEmpty()) {
            if (categories == null) {
                categories = new WooCategories(api());
            }
            categories.addPaths(List.of(product));
        }
        // A variation in the trash is no part of the product, but its date is that of the change.
        Instant modified = WooLines.latest(
                Stream.of(WooLines.modified(product), changed == null ? null : WooLines.saved(changed)));
        return isInTrash(product)
                ? ShopProduct.deleted(id, modified, id)
                : new ShopProduct(id, modified, id, WooLines.line(product));
    }

    /** A variation that neither the list nor its product names has been deleted since its webhook, and stays so. */
    private List<ObjectNode> variations(ObjectNode product, @Nullable JsonNode changed) throws IOException {
        List<ObjectNode> kept = keptVariations.get(WooLines.id(product));
        if (kept == null) {
            kept = new WooVariations(api()).ofOne(product);
            keptVariations.put(WooLines.id(product), kept);
        }
        var variations = new ArrayList<>(kept);
        if (changed == null) {
            return variations;
        }
        long id = WooLines.id(changed);
        Optional<ObjectNode> listed = variations.stream()
                .filter(variation -> WooLines.id(variation) == id)
                .findFirst();
        if (listed.isPresent() && isNewer(listed.get(), changed)) {
            return variations;
        }
        listed.ifPresent(variations::remove);
        boolean exists =
                listed.isPresent() || product.path("variations").valueStream().anyMatch(named -> named.asLong() == id);
        if (exists && !isInTrash(changed)) {
            variations.add(WooLines.variation(changed));
        }
        return variations;
    }

    /** The reply is a product, a variation, or a 404, which a proxy that passes only the lists may give too. */
    private WooReply fetch(long id) throws IOException {
        WooReply reply = keptProducts.get(id);
        if (reply == null) {
            reply = api().get("products/" + id, Map.of("_fields", WooLines.PRODUCT_FIELDS + ",parent_id,menu_order"));
            if (reply.status() != 404) {
                reply.requireJson();
            }
            keptProducts.put(id, reply);
        }
        return reply;
    }

    private WooApi api() throws IOException {
        if (!WooApi.hasKey(shop)) {
            throw new BadFileException(
                    "a webhook tells of a variable product, but holds only a part of it; give the source"
                            + " a REST API key with read access, so that it can fetch the rest");
        }
        if (api == null) {
            api = WooApi.connect(shop);
        }
        return api;
    }

    private static boolean isNewer(JsonNode fetched, JsonNode payload) {
        Instant ours = WooLines.saved(fetched);
        Instant theirs = WooLines.saved(payload);
        return ours != null && theirs != null && ours.isAfter(theirs);
    }

    private static boolean isProduct(JsonNode json) {
        return WooLines.id(json) > 0;
    }

    /** Extensions have types such as {@code subscription_variation}. */
    private static boolean isVariation(JsonNode item) {
        String type = item.path("type").asText("");
        return type.endsWith("variation")
                || (type.isEmpty() && item.path("parent_id").asLong() > 0);
    }

    private static boolean isInTrash(JsonNode item) {
        return item.path("status").asText().equals("trash");
    }
}
