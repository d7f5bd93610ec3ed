package dev.aisle.builder.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.store.source.WebAddress;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Takes an address's secrets out of a server's words, in each form in which the server may repeat them. Immutable. */
final class SecretMask {
    static final SecretMask NONE = new SecretMask(List.of());

    /** A shorter password would be found in ordinary words. */
    private static final int SHORTEST = 4;

    /** Longest first, since one may hold another. */
    private final List<String> secrets;

    private SecretMask(List<String> secrets) {
        this.secrets = secrets;
    }

    static SecretMask of(WebAddress address) {
        var values = new ArrayList<>(address.querySecrets());
        Map<String, String> credentials = address.credentials();
        String password = credentials.getOrDefault("password", "");
        credentials.forEach((name, value) -> {
            // A user's name is no secret, unless it is WooCommerce's key, or a token that goes without a password.
            if (!name.equals("username") || value.startsWith("ck_") || password.isEmpty()) values.add(value);
        });
        if (credentials.containsKey("username")) {
            byte[] pair = (credentials.get("username") + ":" + password).getBytes(UTF_8);
            values.add(Base64.getEncoder().withoutPadding().encodeToString(pair));
        }
        return new SecretMask(values.stream()
                .filter(value -> value.length() >= SHORTEST)
                .flatMap(value -> Stream.of(
                        value,
                        URLEncoder.encode(value, UTF_8),
                        value.replace("\\", "\\\\").replace("\"", "\\\"")))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList());
    }

    boolean isIn(String text) {
        return secrets.stream().anyMatch(text::contains);
    }

    String apply(String text) {
        String masked = text;
        for (String secret : secrets) {
            masked = masked.replace(secret, WebAddress.STARS);
        }
        return masked;
    }
}
