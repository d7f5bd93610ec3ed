package dev.aisle.store.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A webhook whose signature was right.
 *
 * @param topic the platform's own, such as {@code products/update} or {@code product.updated}
 * @param triggeredAt when the platform says that it happened, if it says so in a header
 */
public record Notice(
        String topic, Instant receivedAt, @Nullable Instant triggeredAt, JsonNode body) {
    static Notice read(DocumentFields json) {
        return new Notice(
                json.text("topic"),
                json.instant("received_at"),
                json.has("triggered_at") ? json.instant("triggered_at") : null,
                json.json("body"));
    }

    void write(ObjectNode json) {
        json.put("topic", topic).put("received_at", receivedAt.toString()).set("body", body);
        if (triggeredAt != null) json.put("triggered_at", triggeredAt.toString());
    }
}
