package dev.aisle.builder.source.shopify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.format.shopify.ShopifyBulk;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.engine.input.Json;
import dev.aisle.store.source.Notice;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a product of a webhook's own payload, for a source that cannot ask the API. */
final class ProductPayload {
    private static final List<String> OF_PRODUCT = List.of(
            "handle title body_html vendor product_type tags status published_at options images image".split(" "));
    private static final List<String> OF_VARIANT =
            List.of(("position sku barcode price compare_at_price option1 option2"
                            + " option3 image_id inventory_management inventory_policy inventory_quantity")
                    .split(" "));

    private ProductPayload() {}

    static ShopProduct read(String id, Notice notice) throws ShopException {
        JsonNode payload = notice.body();
        JsonNode variants = payload.path("variants");
        if (!payload.hasNonNull("handle")
                || !payload.hasNonNull("title")
                || !variants.isArray()
                || variants.isEmpty()) {
            throw new ShopException("the webhook for product " + id + " lacks its handle, title or variants;"
                    + " let it send all fields, or give the source credentials");
        }
        if (payload.path("variant_gids").size() > variants.size()) {
            throw new ShopException(
                    "the webhook for product %s describes only %d of its %d variants; give the source credentials"
                            .formatted(
                                    id,
                                    variants.size(),
                                    payload.path("variant_gids").size()));
        }
        ObjectNode product = line(ShopifyBulk.PRODUCT + id, payload, OF_PRODUCT);
        Instant created = ShopifyValues.instant(payload.path("created_at"));
        product.put("createdAt", Objects.toString(created, "")); // In UTC, as the API has it.
        product.putObject("category")
                .put("fullName", payload.at("/category/full_name").asText(""));
        var feed = new StringBuilder().append(product).append('\n');
        for (JsonNode variant : variants) {
            ObjectNode line = line(ShopifyBulk.VARIANT + ShopifyValues.number(variant.path("id")), variant, OF_VARIANT);
            feed.append(line.put(ShopifyBulk.PARENT, ShopifyBulk.PRODUCT + id)).append('\n');
        }
        return new ShopProduct(
                id, moment(notice), ShopifyBulk.keyOf(product), feed.toString().getBytes(UTF_8));
    }

    /**
     * Orders payloads by their latest {@code updated_at}, which counts whole seconds and which a change of stock need not
     * move. So the fraction of that second breaks ties: a nanosecond for each 10 ms until the webhook was triggered. That
     * time comes from a header that is not signed, so it decides nothing else.
     */
    private static @Nullable Instant moment(Notice notice) {
        Instant updated = Stream.concat(
                        Stream.of(notice.body()), notice.body().path("variants").valueStream())
                .map(owner -> ShopifyValues.instant(owner.path("updated_at")))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        Instant triggered = notice.triggeredAt();
        if (updated == null || triggered == null) {
            return updated == null ? triggered : updated;
        }
        return updated.plusNanos(Math.clamp(Duration.between(updated, triggered).toMillis() / 10, 0, 999_999_999));
    }

    private static ObjectNode line(String id, JsonNode from, List<String> members) {
        ObjectNode line = Json.MAPPER.createObjectNode().put("id", id);
        members.stream().filter(from::has).forEach(member -> line.set(member, from.get(member)));
        return line;
    }
}
