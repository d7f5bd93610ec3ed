package dev.aisle.builder.source.connector;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.store.source.WebAddress;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One call to a shop. Immutable.
 *
 * @param secretHeaders go only to the server of {@code uri}, wherever that redirects
 * @param body makes it a POST, which follows no redirect
 */
public record ShopRequest(
        URI uri,
        Map<String, String> headers,
        Map<String, String> secretHeaders,
        @Nullable String body) {
    public static ShopRequest get(URI uri) {
        return new ShopRequest(uri, Map.of(), Map.of(), null);
    }

    public static ShopRequest post(URI uri, String contentType, String body) {
        return new ShopRequest(uri, Map.of("Content-Type", contentType), Map.of(), body);
    }

    public ShopRequest withHeader(String name, String value) {
        return new ShopRequest(uri, with(headers, name, value), secretHeaders, body);
    }

    public ShopRequest withSecretHeader(String name, String value) {
        return new ShopRequest(uri, headers, with(secretHeaders, name, value), body);
    }

    /** With basic authentication, if the credentials have a {@code username}. */
    public ShopRequest withBasicAuthentication(Map<String, String> credentials) {
        if (!credentials.containsKey("username")) {
            return this;
        }
        String pair = credentials.get("username") + ":" + credentials.getOrDefault("password", "");
        return withSecretHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }

    /** The address without its query. */
    @Override
    public String toString() {
        return WebAddress.withoutQuery(uri);
    }

    private static Map<String, String> with(Map<String, String> headers, String name, String value) {
        var more = new HashMap<>(headers);
        more.put(name, value);
        return Map.copyOf(more);
    }
}
