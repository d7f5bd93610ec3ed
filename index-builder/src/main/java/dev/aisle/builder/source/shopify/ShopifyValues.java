package dev.aisle.builder.source.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Reads the ids and times of the API and of webhooks, which write them differently. */
final class ShopifyValues {
    private ShopifyValues() {}

    /** The number in {@code 17} or {@code gid://shopify/Product/17}, or an empty string if there is none. */
    static String number(JsonNode id) {
        String text = id.asText("");
        String number = text.substring(text.lastIndexOf('/') + 1);
        return number.matches("\\d{1,20}") ? number : "";
    }

    /** Null if it is no time with an offset. */
    static @Nullable Instant instant(JsonNode time) {
        try {
            return time.isTextual() ? OffsetDateTime.parse(time.asText()).toInstant() : null;
        } catch (DateTimeParseException _) {
            return null;
        }
    }
}
