package dev.aisle.builder.source.woocommerce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Signs a GET with one-legged OAuth 1.0a. WooCommerce takes nothing else over plain HTTP, and it also serves where a host
 * strips the Authorization header. The secret itself is never sent, so it reaches no access log.
 */
final class OAuthSignature {
    private OAuthSignature() {}

    /** The query with the parameters of the signature. {@code address} has no query. */
    static Map<String, String> sign(String address, Map<String, String> query, String key, String secret, Instant now) {
        var signed = new TreeMap<>(query);
        signed.put("oauth_consumer_key", key);
        signed.put("oauth_nonce", UUID.randomUUID().toString());
        signed.put("oauth_signature_method", "HMAC-SHA256");
        signed.put("oauth_timestamp", Long.toString(now.getEpochSecond()));
        String text = "GET&" + encoded(address) + "&" + encoded(encoded(signed));
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec((secret + "&").getBytes(UTF_8), mac.getAlgorithm()));
            signed.put("oauth_signature", Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8))));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JVM has HmacSHA256", e);
        }
        return signed;
    }

    /** A query string, with its parameters sorted by name. */
    static String encoded(Map<String, String> query) {
        return new TreeMap<>(query)
                .entrySet().stream()
                        .map(parameter -> encoded(parameter.getKey()) + "=" + encoded(parameter.getValue()))
                        .collect(joining("&"));
    }

    /** As RFC 3986 says, where a form's encoding differs in three characters. */
    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }
}
