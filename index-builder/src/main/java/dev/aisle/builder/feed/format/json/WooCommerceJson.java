package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;

/**
 * What WooCommerce's REST API gives to the shop's owner, and the shop keeps from its shoppers. It guards the objects that
 * {@code WooCommerceRest} leaves to be mapped, such as a reply with a few members or a list of variations.
 */
final class WooCommerceJson {
    private static final String VISIBILITY = "catalog_visibility";
    private static final Set<String> SECRETS = Set.of("downloads", "purchase_note", "post_password");

    private WooCommerceJson() {}

    /** Whether the key holds what only a buyer gets, or a password. A number of downloads is no secret. */
    static boolean isSecret(JsonNode object, String key) {
        return SECRETS.contains(key)
                && !object.path(key).isNumber()
                && (object.has(VISIBILITY)
                        || object.has("downloadable")
                        || object.path("downloads").path(0).has("file"));
    }

    /** A product that is scheduled has the status {@code future}. Drafts are known in any feed. */
    static boolean isHidden(JsonNode object) {
        return object.has(VISIBILITY)
                && (object.path(VISIBILITY).asText().equals("hidden")
                        || object.path("status").asText().equals("future"));
    }
}
