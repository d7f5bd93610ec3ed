package dev.aisle.builder.source.shopify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.aisle.engine.input.Json;
import graphql.language.Field;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A shop's Admin API and the host of its bulk results, on two ports of loopback, as Shopify's reference describes them. A
 * test sets the fields between calls, and requests are answered one at a time.
 */
final class ShopifyStandIn implements AutoCloseable {
    static final Map<String, String> LASTING_TOKEN = Map.of("access_token", "shpat_lasting");
    static final Map<String, String> CLIENT = Map.of("client_id", "app-17", "client_secret", "shpss_a+b&c");

    /** In the API's shape, with an array in place of each connection. */
    final ArrayNode products = Json.MAPPER.createArrayNode();

    final ArrayNode metaobjects = Json.MAPPER.createArrayNode();
    final Set<String> scopes = new HashSet<>(Set.of("read_products", "read_metaobjects"));

    /** How the next operations end, as a status and perhaps an error code. After these they complete. */
    final Queue<String> endings = new ArrayDeque<>();

    /** The next replies to GraphQL, in place of the true ones. */
    final Queue<String> cannedReplies = new ArrayDeque<>();

    final List<Operation> operations = new ArrayList<>();
    final List<String> headersOfDownloads = new ArrayList<>();
    UnaryOperator<String> damage = UnaryOperator.identity();
    String oldestVersion = AdminQuery.VERSION;
    String refusalOfGrants = "";
    int statusOfShop = 200;
    int pollsUntilDone = 1;
    int callsToThrottle;
    int linksToExpire;
    int objectsWithoutLines;
    int grants;
    int calls;

    private final Set<String> tokens = new HashSet<>(LASTING_TOKEN.values());
    private final HttpServer admin = serve(this::answerAsShop);
    private final HttpServer files = serve(this::answerAsStorage);

    static final class Operation {
        final Instant created = Instant.now().truncatedTo(SECONDS);
        final List<ObjectNode> lines;
        final String ending;
        int polls;

        Operation(List<ObjectNode> lines, String ending) {
            this.lines = lines;
            this.ending = ending;
        }
    }

    ShopifyStandIn() throws IOException {}

    URI url() {
        return addressOf(admin);
    }

    /** As a day later. */
    synchronized void expireGrantedTokens() {
        tokens.retainAll(LASTING_TOKEN.values());
    }

    private synchronized void answerAsShop(HttpExchange call) throws IOException {
        String path = call.getRequestURI().getPath();
        String body = new String(call.getRequestBody().readAllBytes(), UTF_8);
        if (statusOfShop != 200) {
            call.getResponseHeaders().set("Location", addressOf(files) + path);
            reply(call, statusOfShop, "{\"errors\":\"Unavailable Shop\"}");
        } else if (path.equals("/admin/oauth/access_token")) {
            grant(call, body);
        } else if (!path.matches("/admin/api/\\d{4}-(01|04|07|10)/graphql\\.json")) {
            reply(call, 404, "{\"errors\":\"Not Found\"}");
        } else if (!tokens.contains(call.getRequestHeaders().getFirst("X-Shopify-Access-Token"))) {
            reply(call, 401, "{\"errors\":\"[API] Invalid API key or access token\"}");
        } else {
            calls++;
            String version = Collections.max(List.of(path.split("/", -1)[3], oldestVersion));
            call.getResponseHeaders().set("X-Shopify-API-Version", version);
            reply(
                    call,
                    200,
                    cannedReplies.isEmpty()
                            ? execute(Json.MAPPER.readTree(body)).toString()
                            : cannedReplies.remove());
        }
    }

    private void grant(HttpExchange call, String form) throws IOException {
        List<String> sent = List.of(form.split("&")).stream()
                .map(pair -> URLDecoder.decode(pair, UTF_8))
                .toList();
        boolean isKnown = sent.contains("grant_type=client_credentials")
                && CLIENT.entrySet().stream().allMatch(pair -> sent.contains(pair.getKey() + "=" + pair.getValue()));
        if (!isKnown || !refusalOfGrants.isEmpty()) {
            reply(
                    call,
                    400,
                    "<html><title>400 - Oauth error " + (isKnown ? refusalOfGrants : "invalid_request")
                            + "</title></html>");
            return;
        }
        String token = "shpat_granted" + ++grants;
        tokens.add(token);
        reply(
                call,
                200,
                json(Map.of("access_token", token, "scope", String.join(",", scopes), "expires_in", 86399))
                        .toString());
    }

    private JsonNode execute(JsonNode request) {
        var run = new GraphQlRun(request.path("query").asText(), request.path("variables"));
        int cost = run.requestedCost();
        if (cost > 1000) {
            return error("MAX_COST_EXCEEDED", "Query cost is " + cost);
        }
        if (callsToThrottle > 0) {
            callsToThrottle--;
            Map<String, ?> bucket =
                    Map.of("maximumAvailable", 20000, "currentlyAvailable", cost - 1, "restoreRate", 1000);
            return error("THROTTLED", "Throttled")
                    .set(
                            "extensions",
                            json(Map.of("cost", Map.of("requestedQueryCost", cost, "throttleStatus", bucket))));
        }
        try {
            return json(Map.of("data", run.data(field -> resolve(run, field))));
        } catch (SecurityException e) {
            return error("ACCESS_DENIED", String.valueOf(e.getMessage()));
        }
    }

    private JsonNode resolve(GraphQlRun run, Field field) {
        String id = run.argument(field, "id").asText();
        return switch (field.getName()) {
            case "currentAppInstallation" ->
                json(Map.of(
                        "accessScopes",
                        scopes.stream().map(scope -> Map.of("handle", scope)).toList()));
            case "shop" -> json(Map.of("primaryDomain", Map.of("url", "https://shop.example")));
            case "bulkOperationRunQuery" -> start(run.argument(field, "query").asText());
            case "bulkOperation" -> poll(Integer.parseInt(id.substring(id.lastIndexOf('/') + 1)));
            case "product", "node" -> find(id);
            case "nodes" ->
                json(run.argument(field, "ids")
                        .valueStream()
                        .map(each -> find(each.asText()))
                        .toList());
            case "inventoryItem" -> stocked(id);
            default -> throw new IllegalArgumentException(field.getName());
        };
    }

    private JsonNode find(String id) {
        boolean isMetaobject = id.contains("/Metaobject/");
        String scope = isMetaobject ? "read_metaobjects" : "read_products";
        if (!scopes.contains(scope)) {
            throw new SecurityException("Access denied. Required access: `" + scope + "` access scope.");
        }
        for (JsonNode owner : isMetaobject ? metaobjects : products) {
            if (owner.path("id").asText().equals(id)) return owner;
            for (JsonNode variant : owner.path("variants")) {
                if (variant.path("id").asText().equals(id)) return variant;
            }
        }
        return Json.MAPPER.nullNode();
    }

    private JsonNode stocked(String item) {
        List<?> variants = products.valueStream()
                .flatMap(product -> product.path("variants")
                        .valueStream()
                        .filter(variant ->
                                variant.at("/inventoryItem/id").asText().equals(item))
                        .map(_ -> Map.of("product", product)))
                .toList();
        return variants.isEmpty() ? Json.MAPPER.nullNode() : json(Map.of("variants", variants));
    }

    private JsonNode start(String query) {
        var run = new GraphQlRun(query, Json.MAPPER.missingNode());
        if (!run.isAllowedInBulk()
                || operations.stream()
                                .filter(other -> other.polls < pollsUntilDone)
                                .count()
                        >= 5) {
            String code = run.isAllowedInBulk() ? "LIMIT_REACHED" : "INVALID";
            return json(Map.of("userErrors", List.of(Map.of("code", code, "message", "Not started."))));
        }
        // Without grouping, a line is only known to come after its parent. Each operation has another such order.
        List<ObjectNode> lines = run.lines(json(Map.of("products", products)));
        Collections.shuffle(lines, new Random(operations.size()));
        lines.sort(Comparator.comparingInt(
                line -> line.path("__parentId").asText().replaceAll("\\d", "").length()));
        operations.add(new Operation(lines, endings.isEmpty() ? "COMPLETED" : endings.remove()));
        return json(Map.of(
                "bulkOperation",
                Map.of("id", "gid://shopify/BulkOperation/" + operations.size()),
                "userErrors",
                List.of()));
    }

    private JsonNode poll(int number) {
        if (number > operations.size()) {
            return Json.MAPPER.nullNode();
        }
        Operation operation = operations.get(number - 1);
        String[] state = (operation.polls++ < pollsUntilDone ? "RUNNING" : operation.ending).split(" ", -1);
        long roots =
                operation.lines.stream().filter(line -> !line.has("__parentId")).count();
        String link = addressOf(files) + "/" + number + "?Signature=s1gned";
        return Json.MAPPER
                .createObjectNode()
                .put("status", state[0])
                .put("errorCode", state.length > 1 ? state[1] : null)
                .put("createdAt", operation.created.toString())
                .put("objectCount", String.valueOf(operation.lines.size() + objectsWithoutLines))
                .put("fileSize", String.valueOf(fileOf(operation).getBytes(UTF_8).length))
                .put("rootObjectCount", String.valueOf(roots))
                .put("url", state[0].equals("COMPLETED") && roots > 0 ? link : null)
                .put("partialDataUrl", state[0].equals("FAILED") ? link : null);
    }

    private synchronized void answerAsStorage(HttpExchange call) throws IOException {
        headersOfDownloads.add(call.getRequestHeaders().entrySet().toString());
        if (linksToExpire-- > 0
                || !"Signature=s1gned".equals(call.getRequestURI().getQuery())) {
            reply(call, 400, "<?xml version='1.0'?><Error><Code>ExpiredToken</Code></Error>");
            return;
        }
        Operation operation =
                operations.get(Integer.parseInt(call.getRequestURI().getPath().substring(1)) - 1);
        reply(call, 200, damage.apply(fileOf(operation)));
    }

    /** Shopify's files escape slashes. */
    private static String fileOf(Operation operation) {
        return operation.lines.stream()
                .map(line -> line.toString().replace("/", "\\/") + "\n")
                .collect(joining());
    }

    private static ObjectNode error(String code, String message) {
        return (ObjectNode) json(
                Map.of("errors", List.of(Map.of("message", message, "extensions", Map.of("code", code)))));
    }

    private static JsonNode json(Object value) {
        return Json.MAPPER.valueToTree(value);
    }

    private static void reply(HttpExchange call, int status, String body) throws IOException {
        try (call) {
            byte[] bytes = body.getBytes(UTF_8);
            call.sendResponseHeaders(status, bytes.length);
            call.getResponseBody().write(bytes);
        }
    }

    private static HttpServer serve(HttpHandler handler) throws IOException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0, "/", handler);
        server.start();
        return server;
    }

    private static URI addressOf(HttpServer server) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @Override
    public void close() {
        admin.stop(0);
        files.stop(0);
    }
}
