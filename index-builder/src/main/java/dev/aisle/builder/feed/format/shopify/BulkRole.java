package dev.aisle.builder.feed.format.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a line of a bulk result is to its product. The file does not say which connection a line came from. */
enum BulkRole {
    PRODUCT,
    VARIANT,
    METAFIELD,
    COLLECTION,
    IMAGE;

    static final List<BulkRole> CHILDREN = List.of(VARIANT, METAFIELD, COLLECTION, IMAGE);

    private static final String GID = "gid://shopify/";

    /** By the type in its id, or by its fields if the query asked for no id. Null if search has no use for it. */
    static @Nullable BulkRole ofChild(JsonNode node) {
        String id = node.path("id").asText("");
        String type = id.startsWith(GID)
                ? id.substring(GID.length()).split("/", 2)[0]
                : node.path("__typename").asText("");
        return switch (type) {
            case "ProductVariant" -> VARIANT;
            case "Metafield" -> METAFIELD;
            case "Collection" -> COLLECTION;
            case "MediaImage", "ProductImage", "ImageSource", "Image" -> IMAGE;
            case "" -> byFields(node);
            default -> null;
        };
    }

    private static @Nullable BulkRole byFields(JsonNode node) {
        if (Stream.of("price", "sku", "selectedOptions").anyMatch(node::has)) {
            return VARIANT;
        }
        if (node.has("key") && node.has("value")) {
            return METAFIELD;
        }
        if (node.has("title")) {
            return COLLECTION;
        }
        return Stream.of("url", "image", "preview").anyMatch(node::has) ? IMAGE : null;
    }

    /** The member that lists such children in a nested product. */
    String member() {
        return name().toLowerCase(Locale.ROOT) + "s";
    }
}
