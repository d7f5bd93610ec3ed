package dev.aisle.functions.service.sources;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.store.source.SourceDefinition.Kind;
import dev.aisle.store.source.SourceDefinition.Role;
import dev.aisle.store.source.WebAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A source as somebody asks for it, checked. No fault quotes a secret or the address.
 *
 * @param credentials null to keep the stored ones, and empty to remove them
 * @param webhookSecret the same
 */
public record SourceRequest(
        Kind kind,
        WebAddress address,
        Role role,
        Duration every,
        @Nullable Map<String, String> credentials,
        @Nullable String webhookSecret) {
    private static final int DEFAULT_MINUTES = 60;
    private static final int MOST_MINUTES = 7 * 24 * 60;
    private static final int LONGEST = 4000;
    private static final WebAddress NO_ADDRESS = WebAddress.parse("https://invalid");
    private static final Pattern SHOPIFY_ADMIN = Pattern.compile("https://admin\\.shopify\\.com/store/([\\w-]+).*");
    private static final Pattern WORDPRESS_PAGES =
            Pattern.compile("/(wp-admin|wp-json|wp-login\\.php|index\\.php)(/.*)?$|/+$");

    /** They are passed over, so that a source may be sent back as it was read. */
    private static final List<String> ONLY_SHOWN = List.of(
            "name",
            "has_credentials",
            "has_webhook_secret",
            "webhook_path",
            "state",
            "next_pull_at",
            "failures",
            "failing",
            "last_pull",
            "last_webhook",
            "warnings");

    /** Throws an {@code InvalidInputException} with all the faults. */
    public static SourceRequest parse(JsonNode json) {
        return Input.read(json, "body", SourceRequest::read);
    }

    @Override
    public String toString() {
        return kind + " " + address;
    }

    private static SourceRequest read(Input in) {
        ONLY_SHOWN.forEach(in::get);
        Kind kind = in.get("kind").required().choice(Kind.URL);
        Role role = in.get("role").choice(Role.CATALOG);
        if (role == Role.UPDATE && kind != Kind.URL) {
            in.get("role").fault("must be catalog for a platform; only a file at an address can be an update");
        }
        WebAddress address = address(in.get("url").required(), kind);
        Map<String, String> credentials = credentials(in.get("credentials"), kind);
        if (!address.credentials().isEmpty()) {
            if (kind == Kind.SHOPIFY || (credentials != null && !credentials.isEmpty())) {
                in.get("url").fault("has a user and a password before its host; give them only as the credentials");
            }
            credentials = address.credentials();
        }
        if (kind != Kind.URL
                && credentials != null
                && !credentials.isEmpty()
                && WebAddress.isInTheClear(address.uri())) {
            in.get("url").fault("must begin with https://, since the shop's key would travel unencrypted");
        }
        int minutes = in.get("every_minutes").integer(DEFAULT_MINUTES, 0, MOST_MINUTES);
        Input secret = in.get("webhook_secret");
        return new SourceRequest(
                kind,
                address,
                role,
                Duration.ofMinutes(minutes),
                credentials,
                secret.node().isMissingNode() ? null : secret(secret).strip());
    }

    /** Takes what people paste: an address without its scheme, or any page of a shop's admin. */
    private static WebAddress address(Input in, Kind kind) {
        String text = secret(in).strip();
        if (kind == Kind.SHOPIFY && text.matches("[a-zA-Z\\d][a-zA-Z\\d-]*")) {
            text += ".myshopify.com";
        }
        try {
            WebAddress given = WebAddress.parse(text.matches("(?s)\\w+:/.*|/.*|") ? text : "https://" + text);
            String origin = WebAddress.origin(given.uri());
            Matcher admin = SHOPIFY_ADMIN.matcher(given.uri().toString());
            return new WebAddress(
                    switch (kind) {
                        case URL -> given.uri();
                        case SHOPIFY ->
                            admin.matches()
                                    ? WebAddress.parse("https://" + admin.group(1) + ".myshopify.com")
                                            .uri()
                                    : URI.create(origin);
                        case WOOCOMMERCE ->
                            URI.create(origin
                                    + WORDPRESS_PAGES
                                            .matcher(given.uri().getRawPath())
                                            .replaceFirst(""));
                    },
                    given.credentials());
        } catch (IllegalArgumentException e) {
            if (in.node().isTextual()) in.fault(String.valueOf(e.getMessage()));
            return NO_ADDRESS;
        }
    }

    private static @Nullable Map<String, String> credentials(Input in, Kind kind) {
        if (in.node().isMissingNode()) {
            return null;
        }
        List<Set<String>> forms = kind == Kind.SHOPIFY
                ? List.of(Set.of("access_token"), Set.of("client_id", "client_secret"))
                : List.of(Set.of("username", "password"));
        var values = new TreeMap<String, String>();
        if (in.node().isObject()) {
            in.map(10, SourceRequest::secret).forEach(values::put);
        }
        // A platform's keys hold no spaces, but a password of the shop's own choosing may.
        values.replaceAll((name, value) -> kind == Kind.URL && name.equals("password") ? value : value.strip());
        boolean mayBeEmpty = kind == Kind.URL && values.values().stream().anyMatch(value -> !value.isEmpty());
        if (in.isPresent() && (!forms.contains(values.keySet()) || (!mayBeEmpty && values.containsValue("")))) {
            in.fault("must have "
                    + (kind == Kind.SHOPIFY ? "access_token, or client_id and client_secret" : "username and password")
                    + " for a source of the kind " + kind.name().toLowerCase(Locale.ROOT));
        } else if (values.getOrDefault("username", "").contains(":")) {
            in.fault("has a colon in the username, which basic authentication cannot carry");
        } else if (values.values().stream().anyMatch(value -> value.chars().anyMatch(Character::isISOControl))) {
            in.fault("has a line break or another control character; copy the value again");
        }
        return values;
    }

    private static String secret(Input in) {
        if (in.isPresent() && !in.node().isTextual()) {
            in.fault("must be a string");
            return "";
        }
        return in.text(LONGEST);
    }
}
