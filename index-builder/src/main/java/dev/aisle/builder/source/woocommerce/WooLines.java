package dev.aisle.builder.source.woocommerce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.format.woocommerce.WooCommerceRest;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the API's objects down to what {@link WooCommerceRest} reads, and writes them as its lines. So the feed that is stored
 * holds no download, purchase note or password, and nothing that changes by itself, such as the shuffled {@code related_ids}.
 */
final class WooLines {
    private static final String SHARED = "id,status,date_modified_gmt,permalink,description,sku,global_unique_id,price,"
            + "regular_price,sale_price,on_sale,stock_status,in_stock,stock_quantity,backorders,attributes,"
            + "cost_of_goods_sold,meta_data";

    /** For {@code _fields}, which spares the shop the costly rest. */
    static final String PRODUCT_FIELDS = SHARED + ",name,type,catalog_visibility,post_password,short_description,"
            + "categories,tags,brands,images,variations,average_rating,total_sales,date_created_gmt";

    static final String VARIATION_FIELDS = SHARED + ",image,menu_order";

    private static final List<String> OF_PRODUCTS = List.of(PRODUCT_FIELDS.split(","));
    private static final List<String> OF_VARIATIONS = List.of(VARIATION_FIELDS.split(","));
    private static final List<String> OF_HIDDEN = List.of("id", "status", "date_modified_gmt", "catalog_visibility");

    private WooLines() {}

    /** Its id, or 0 if it has none. */
    static long id(JsonNode item) {
        return item.path("id").asLong();
    }

    static ObjectNode product(JsonNode given) {
        ObjectNode product = Json.MAPPER.createObjectNode().put(WooCommerceRest.MARK, WooCommerceRest.VERSION);
        if (WooCommerceRest.whyHidden(given) != null) {
            copy(given, OF_HIDDEN, product);
            return given.path("post_password").asText("").isEmpty() ? product : product.put("post_password", "set");
        }
        copy(given, OF_PRODUCTS, product);
        product.putArray("images")
                .addObject()
                .put("src", given.at("/images/0/src").asText(""));
        return product;
    }

    /** A webhook gives a variation in the shape of a product, with {@code images}. */
    static ObjectNode variation(JsonNode given) {
        ObjectNode variation = Json.MAPPER.createObjectNode();
        copy(given, OF_VARIATIONS, variation);
        variation
                .putObject("image")
                .put(
                        "src",
                        given.at(given.has("image") ? "/image/src" : "/images/0/src")
                                .asText(""));
        return variation;
    }

    private static void copy(JsonNode from, List<String> names, ObjectNode to) {
        for (String name : names) {
            if (from.has(name)) {
                to.set(
                        name,
                        name.equals("meta_data")
                                ? meta(from.path(name))
                                : from.path(name).deepCopy());
            }
        }
    }

    private static ArrayNode meta(JsonNode all) {
        ArrayNode kept = Json.MAPPER.createArrayNode();
        for (JsonNode meta : all) {
            String key = meta.path("key").asText("");
            if (WooCommerceRest.mayRead(key) && meta.path("value").isValueNode()) {
                kept.addObject().put("key", key).set("value", meta.path("value"));
            }
        }
        return kept;
    }

    /** In the order in which the shop shows them. */
    static void setVariations(ObjectNode product, List<ObjectNode> variations) {
        variations.stream()
                .sorted(Comparator.<JsonNode>comparingLong(
                                variation -> variation.path("menu_order").asLong())
                        .thenComparingLong(WooLines::id))
                .forEachOrdered(product.putArray("variations")::add);
    }

    /** When this one object was last saved, to the second. */
    static @Nullable Instant saved(JsonNode item) {
        String date = item.path("date_modified_gmt").asText("");
        try {
            return date.isEmpty() ? null : Instant.parse(date.endsWith("Z") ? date : date + "Z");
        } catch (DateTimeParseException _) {
            return null; // WordPress has a zero date for some drafts. Such a product counts as undated.
        }
    }

    /** The latest date of a product and its variations. An order changes a variation's stock without saving its product. */
    static @Nullable Instant modified(JsonNode product) {
        return latest(
                Stream.concat(Stream.of(product), product.path("variations").valueStream())
                        .map(WooLines::saved));
    }

    static @Nullable Instant latest(Stream<@Nullable Instant> dates) {
        return dates.filter(Objects::nonNull).max(Comparator.naturalOrder()).orElse(null);
    }

    static byte[] line(JsonNode product) throws IOException {
        byte[] json = Json.MAPPER.writeValueAsBytes(product);
        byte[] line = Arrays.copyOf(json, json.length + 1);
        line[json.length] = '\n';
        return line;
    }
}
