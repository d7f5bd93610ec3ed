package dev.aisle.builder.source.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopReply;
import dev.aisle.builder.source.connector.ShopRequest;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;

/** Sends GraphQL to one shop. It renews an expired token, and waits while the app's budget of points fills again. */
final class AdminApi {
    private static final int TRIES_WHEN_THROTTLED = 8;
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(50);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final Shop shop;
    private final AdminToken token;

    /** @param at when Shopify answered, by its own clock and to the second */
    record Answer(JsonNode data, Instant at) {}

    AdminApi(Shop shop) {
        this.shop = shop;
        token = new AdminToken(shop);
    }

    /** Throws if Shopify reports any error, even beside data, since a field that failed reads as an empty one. */
    Answer ask(AdminQuery query, Map<String, ?> variables) throws IOException {
        String body = Json.MAPPER.writeValueAsString(Map.of("query", query.text(), "variables", variables));
        for (int tries = 1; ; tries++) {
            ShopReply reply = post(body);
            if (reply.status() == 401 && token.renew()) {
                reply = post(body);
            }
            JsonNode json = AdminFaults.requireSuccess(reply).json();
            JsonNode errors = json.path("errors");
            if (errors.isEmpty() && !errors.isTextual()) {
                if (!json.path("data").isObject()) {
                    throw AdminFaults.notShopify(reply);
                }
                return new Answer(json.path("data"), dateOf(reply));
            }
            String code = errors.at("/0/extensions/code").asText();
            if (!code.equals("THROTTLED") || tries == TRIES_WHEN_THROTTLED) {
                throw new ShopException(cause(code, errors) + fallenForward(reply));
            }
            shop.client().pause(timeToRefill(json.at("/extensions/cost")));
        }
    }

    /** Shopify's own words, as they may stand in a message. */
    String quote(JsonNode message) {
        return '"' + Printable.shortened(token.masked(message.asText()), 300) + '"';
    }

    private ShopReply post(String body) throws IOException {
        return shop.client()
                .send(ShopRequest.post(
                                shop.url().resolve("/admin/api/" + AdminQuery.VERSION + "/graphql.json"),
                                "application/json",
                                body)
                        .withHeader("Accept", "application/json")
                        .withSecretHeader("X-Shopify-Access-Token", token.get()));
    }

    private String cause(String code, JsonNode errors) {
        String said = quote(errors.isTextual() ? errors : errors.at("/0/message"));
        return switch (code) {
            case "THROTTLED" ->
                "Shopify keeps throttling the app; if other programs share its credentials, give Aisle an app of its own";
            case "ACCESS_DENIED" -> "Shopify denies access: " + said + "; give the app the scope that it lacks";
            case "SHOP_INACTIVE" -> AdminFaults.FROZEN;
            case "INTERNAL_SERVER_ERROR" -> "Shopify had a fault of its own, which usually passes: " + said;
            default -> "Shopify refuses the query: " + said;
        };
    }

    /** Once a version is retired, Shopify answers in the oldest that it still has. That is fine while the queries pass. */
    private static String fallenForward(ShopReply reply) {
        String version = reply.header("X-Shopify-API-Version");
        return version.matches("\\d{4}-\\d\\d") && !version.equals(AdminQuery.VERSION)
                ? " (it answered in version %s of its API, not %s; upgrade Aisle)"
                        .formatted(version, AdminQuery.VERSION)
                : "";
    }

    private static Duration timeToRefill(JsonNode cost) {
        double lacking = cost.path("requestedQueryCost").asDouble()
                - cost.at("/throttleStatus/currentlyAvailable").asDouble();
        double perSecond = cost.at("/throttleStatus/restoreRate").asDouble();
        long millis = perSecond > 0 ? (long) Math.ceil(1000 * lacking / perSecond) : 1000;
        return Duration.ofMillis(Math.clamp(millis, SHORTEST_WAIT.toMillis(), LONGEST_WAIT.toMillis()));
    }

    private Instant dateOf(ShopReply reply) {
        try {
            return ZonedDateTime.parse(reply.header("Date"), DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
        } catch (DateTimeParseException _) {
            return shop.clock().instant(); // A proxy may drop the header, and the two clocks are close.
        }
    }
}
