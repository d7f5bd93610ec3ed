package dev.aisle.store.source;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a source is, and how often it is pulled.
 *
 * @param url as it may be shown: see {@link WebAddress#shown}
 * @param every zero if it is pulled only on demand
 * @param addressId names the secret with the full address, if that differs from {@code url}
 * @param credentialsId names the secret with the credentials
 */
public record SourceDefinition(
        Kind kind,
        String url,
        Role role,
        Duration every,
        @Nullable String addressId,
        @Nullable String credentialsId,
        @Nullable String webhookSecret) {
    /** What is at the address. */
    public enum Kind {
        URL,
        SHOPIFY,
        WOOCOMMERCE
    }

    /** Whether a pull replaces the catalog or patches it. */
    public enum Role {
        CATALOG,
        UPDATE
    }

    /** Changes whenever a pull would ask another place or as another user, so that what earlier pulls learned is void. */
    public String target() {
        return String.join(" ", kind.name(), role.name(), url, addressId, credentialsId);
    }

    /** Leaves out the webhook secret. */
    @Override
    public String toString() {
        return target();
    }

    static SourceDefinition read(DocumentFields json) {
        return new SourceDefinition(
                json.constant("kind", Kind.class),
                json.text("url"),
                json.constant("role", Role.class),
                Duration.ofMinutes(json.count("every_minutes")),
                json.textOrNull("address_id"),
                json.textOrNull("credentials_id"),
                json.textOrNull("webhook_secret"));
    }

    void write(ObjectNode json) {
        json.put("kind", kind.name().toLowerCase(Locale.ROOT))
                .put("url", url)
                .put("role", role.name().toLowerCase(Locale.ROOT))
                .put("every_minutes", every.toMinutes())
                .put("address_id", addressId)
                .put("credentials_id", credentialsId)
                .put("webhook_secret", webhookSecret);
    }
}
