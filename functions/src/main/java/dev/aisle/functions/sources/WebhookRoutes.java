package dev.aisle.functions.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.Notice;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a platform's webhooks, which carry a signature and no key. It stores each as a notice for the puller and answers at
 * once, since Shopify allows five seconds. Thread-safe.
 */
public record WebhookRoutes(ObjectStore store, Clock clock, Log log) {
    /** WooCommerce sends this, unsigned, when a webhook is saved, and shows an error unless it gets a 200. */
    private static final Pattern PING = Pattern.compile("webhook_id=\\d{1,20}");

    /** Other topics are not stored, since those of orders and customers hold personal data. */
    private static final Pattern OF_THE_CATALOG = Pattern.compile(
            "(products?|inventory_levels|inventory_items|variants)[./][a-z_]{1,40}|action\\.woocommerce_(\\w{1,40}_)?(product|variation)\\w{0,40}");

    public List<Route> routes() {
        return List.of(new Route("POST", SourceRoutes.ONE + "/webhook", this::answer).sameOriginOnly());
    }

    private Response answer(Request request) {
        try {
            return take(request);
        } catch (IOException e) {
            log.problem(String.valueOf(e.getMessage()));
            throw ApiError.UNAVAILABLE.of("store", "cannot be reached; send the webhook again");
        }
    }

    /** A source that does not exist answers like a wrong signature, so that nobody can list them. */
    private Response take(Request request) throws IOException {
        byte[] body = request.bytes();
        if (body.length < 40 && PING.matcher(new String(body, UTF_8)).matches()) {
            return taken(false);
        }
        String name = request.segment("name");
        Source source = IndexName.isValid(name) ? new Source(store, request.index(), name) : null;
        SourceDefinition definition =
                source == null ? null : source.definition().read().orElse(null);
        if (source == null || definition == null || !isSigned(request, body, definition)) {
            throw ApiError.BAD_KEY.of(
                    "signature",
                    "does not match; check that the source exists, and that its webhook secret is the shop's");
        }
        boolean isShopify = definition.kind() == SourceDefinition.Kind.SHOPIFY;
        String topic = request.header(isShopify ? "x-shopify-topic" : "x-wc-webhook-topic");
        if (topic.isEmpty()) {
            throw new InvalidInputException("topic", "is missing; send the platform's own headers");
        }
        // Shopify's test describes a made-up product, which a source without credentials would publish.
        if (!OF_THE_CATALOG.matcher(topic).matches()
                || request.header("x-shopify-test").equals("true")) {
            return taken(false);
        }
        source.addNotice(new Notice(topic, clock.instant(), triggeredAt(request), request.bulkBody()));
        return taken(true);
    }

    /** Both platforms send the Base64 of an HMAC-SHA256 of the body. */
    private static boolean isSigned(Request request, byte[] body, SourceDefinition source) {
        String secret = source.webhookSecret();
        String presented = switch (source.kind()) {
            case SHOPIFY -> request.header("x-shopify-hmac-sha256");
            case WOOCOMMERCE -> request.header("x-wc-webhook-signature");
            case URL -> "";
        };
        return secret != null
                && Secrets.areEqual(
                        presented.strip(),
                        Base64.getEncoder().encodeToString(Secrets.hmac(secret.getBytes(UTF_8), body)));
    }

    private static @Nullable Instant triggeredAt(Request request) {
        try {
            return OffsetDateTime.parse(request.header("x-shopify-triggered-at"))
                    .toInstant();
        } catch (DateTimeParseException _) {
            return null; // WooCommerce sends no such header.
        }
    }

    private static Response taken(boolean isStored) {
        return Response.of(200, Json.MAPPER.createObjectNode().put("accepted", isStored));
    }
}
