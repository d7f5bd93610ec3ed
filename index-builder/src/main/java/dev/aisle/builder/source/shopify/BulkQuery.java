package dev.aisle.builder.source.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopReply;
import dev.aisle.builder.source.connector.ShopRequest;
import dev.aisle.store.source.WebAddress;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Has Shopify write the catalog to a file, and downloads it. That may take hours, so the operation's id waits in the pull's
 * memo. An operation that fails or expires is started once more, as Shopify advises.
 */
final class BulkQuery {
    private static final String OPERATION = "operation";
    private static final String RESTARTED = "restarted";
    private static final Duration FIRST_WAIT = Duration.ofMillis(100);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    /** What a run keeps for downloading, sorting and storing a large file. With less, it leaves the wait to the next. */
    private static final Duration TIME_TO_DOWNLOAD = Duration.ofMinutes(4);

    private final Shop shop;
    private final AdminApi api;
    private final Pull pull;

    BulkQuery(Shop shop, AdminApi api, Pull pull) {
        this.shop = shop;
        this.api = api;
        this.pull = pull;
    }

    /** Returns null if Shopify is still working. */
    @Nullable
    BulkResult download() throws IOException {
        while (true) {
            JsonNode operation =
                    awaitEnd(pull.memo().containsKey(OPERATION) ? pull.memo().get(OPERATION) : start());
            if (operation == null) {
                return null;
            }
            pull.memo().remove(OPERATION);
            boolean mayRestart = pull.memo().remove(RESTARTED) == null;
            Path file = pull.scratch().resolve("bulk.jsonl");
            boolean isCompleted = operation.path("status").asText().equals("COMPLETED");
            if (isCompleted && fetch(operation, file)) {
                return new BulkResult(
                        file,
                        createdAt(operation),
                        operation.path("objectCount").asLong(),
                        operation.path("rootObjectCount").asLong(),
                        operation.path("fileSize").asLong());
            }
            if (!mayRestart || operation.path("errorCode").asText().equals("ACCESS_DENIED")) {
                throw new ShopException("Shopify's export of the products " + whyFailed(operation));
            }
            pull.memo().put(RESTARTED, "once");
        }
    }

    private String start() throws IOException {
        JsonNode started = api.ask(AdminQuery.START, Map.of("query", AdminQuery.CATALOG.text()))
                .data()
                .path("bulkOperationRunQuery");
        JsonNode error = started.at("/userErrors/0");
        String id = started.at("/bulkOperation/id").asText("");
        if (!error.isMissingNode() || id.isEmpty()) {
            throw new ShopException("Shopify does not start an export of the products: "
                    + switch (error.path("code").asText()) {
                        case "LIMIT_REACHED", "OPERATION_IN_PROGRESS" ->
                            "the app runs as many bulk operations as it may; if other programs share its credentials,"
                                    + " give Aisle an app of its own";
                        default -> api.quote(error.path("message"));
                    });
        }
        pull.memo().put(OPERATION, id);
        return id;
    }

    /** The operation once it has ended, which is a null node if Shopify no longer knows it. Null if it takes too long. */
    private @Nullable JsonNode awaitEnd(String id) throws IOException {
        Duration waited = Duration.ZERO;
        while (true) {
            JsonNode operation =
                    api.ask(AdminQuery.PROGRESS, Map.of("id", id)).data().path("bulkOperation");
            if (!operation.path("status").asText().matches("CREATED|RUNNING|CANCELING")) {
                return operation;
            }
            Duration wait = Duration.ofMillis(
                    Math.clamp(waited.toMillis() / 2, FIRST_WAIT.toMillis(), LONGEST_WAIT.toMillis()));
            if (!pull.hasTimeFor(wait.plus(TIME_TO_DOWNLOAD))) {
                return null;
            }
            shop.client().pause(wait);
            waited = waited.plus(wait);
        }
    }

    /** Returns false if the link has expired. It is signed, and leads to another host, which gets no token. */
    private boolean fetch(JsonNode operation, Path file) throws IOException {
        if (!operation.path("url").isTextual()) {
            if (operation.path("objectCount").asLong() == 0) {
                throw new ShopException("the shop has no products; add some in Shopify, or check the source's address");
            }
            return false;
        }
        ShopReply reply = shop.client().download(ShopRequest.get(linkOf(operation)), file);
        if (reply.status() == 400 || reply.status() == 403 || reply.status() == 404) {
            return false;
        }
        reply.requireSuccess();
        return true;
    }

    private static URI linkOf(JsonNode operation) throws ShopException {
        try {
            return WebAddress.parse(operation.path("url").asText()).uri();
        } catch (IllegalArgumentException _) {
            throw new ShopException("Shopify's link to its export of the products is no http or https address");
        }
    }

    private Instant createdAt(JsonNode operation) {
        return Objects.requireNonNullElse(
                ShopifyValues.instant(operation.path("createdAt")), shop.clock().instant());
    }

    /** What a failed operation wrote is never used: products that it lacks would be taken for deleted. */
    private static String whyFailed(JsonNode operation) {
        return switch (operation.path("status").asText()) {
            case "FAILED" ->
                switch (operation.path("errorCode").asText()) {
                    case "ACCESS_DENIED" -> "was denied: " + AdminFaults.SCOPE;
                    case "TIMEOUT" -> "timed out twice at Shopify; pull again later";
                    default -> "failed twice by a fault of Shopify's; pull again later";
                };
            case "CANCELED" -> "was cancelled, by Shopify or by another program with the app's credentials; pull again";
            default -> "has expired, or its link is refused; pull again";
        };
    }
}
