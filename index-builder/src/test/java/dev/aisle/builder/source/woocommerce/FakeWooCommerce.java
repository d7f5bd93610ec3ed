package dev.aisle.builder.source.woocommerce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * WooCommerce's REST API on loopback, after the controllers and the authentication of version 11.0. It answers one request at
 * a time.
 */
final class FakeWooCommerce implements AutoCloseable {
    static final Map<String, String> KEY = Map.of("username", "ck_reader", "password", "cs_quiet");

    record Request(String route, Map<String, String> query) {
        boolean isPage(String listed, int page) {
            return route.equals(listed) && Integer.toString(page).equals(query.get("page"));
        }
    }

    record Answer(int status, String body, Map<String, String> headers) {
        Answer(int status, String body) {
            this(status, body, Map.of());
        }

        static Answer error(int status, String code) {
            return new Answer(
                    status,
                    "{\"code\":\"%s\",\"message\":\"Sorry.\",\"data\":{\"status\":%d}}".formatted(code, status));
        }

        Answer withBody(String other) {
            return new Answer(status, other, headers);
        }
    }

    /** Products and variations, which share one series of ids. */
    final NavigableMap<Long, ObjectNode> posts = new ConcurrentSkipListMap<>();

    final NavigableMap<Long, ObjectNode> categories = new ConcurrentSkipListMap<>();
    final List<Request> requests = new CopyOnWriteArrayList<>();

    /** Sees each answer before it is sent, and may change it or the shop. */
    volatile BiFunction<Request, Answer, Answer> filter = (_, answer) -> answer;

    volatile String folder = "";
    volatile boolean hasPlainPermalinks;
    volatile boolean stripsAuthorization;
    volatile boolean listsAllVariations = true;
    volatile int largestPage = 100;

    private final Set<String> nonces = new HashSet<>();
    private final HttpServer server;

    FakeWooCommerce() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + folder);
    }

    /** A file that WooCommerce 11.0 gave for a small shop, without the members that nothing reads. */
    static String sample(String name) throws IOException {
        try (InputStream file = requireNonNull(FakeWooCommerce.class.getResourceAsStream(name))) {
            return new String(file.readAllBytes(), UTF_8);
        }
    }

    void stockWithSamples() throws IOException {
        for (var file :
                Map.of("posts.jsonl", posts, "categories.jsonl", categories).entrySet()) {
            for (String line : sample(file.getKey()).lines().toList()) {
                var item = (ObjectNode) Json.MAPPER.readTree(line);
                file.getValue().put(item.path("id").asLong(), item);
            }
        }
    }

    ObjectNode post(long id) {
        return requireNonNull(posts.get(id));
    }

    ObjectNode add(long id, String type) {
        ObjectNode post = Json.MAPPER
                .createObjectNode()
                .put("id", id)
                .put("type", type)
                .put("name", "Mug " + id)
                .put("status", "publish")
                .put("catalog_visibility", "visible")
                .put("price", "12");
        posts.put(id, post);
        return post;
    }

    void addVariable(long id, int variations) {
        ArrayNode ids = add(id, "variable").putArray("variations");
        for (long variation = id + 1; variation <= id + variations; variation++) {
            add(variation, "variation").put("parent_id", id);
            ids.add(variation);
        }
    }

    List<String> routes() {
        return requests.stream().map(Request::route).toList();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI uri = exchange.getRequestURI();
            var query = new TreeMap<String, String>();
            for (String parameter : uri.getRawQuery().split("&", -1)) {
                String[] parts = parameter.split("=", 2);
                query.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
            }
            String path = hasPlainPermalinks ? query.getOrDefault("rest_route", "") : uri.getPath();
            String prefix = hasPlainPermalinks ? "/wc/v3/" : folder + "/wp-json/wc/v3/";
            var request = new Request(path.startsWith(prefix) ? path.substring(prefix.length()) : "", query);
            requests.add(request);
            Answer answer = request.route().isEmpty()
                    ? new Answer(200, "<!doctype html><script>\n{\"shop\":[]}</script>")
                    : refusal(exchange, query);
            answer = filter.apply(request, answer == null ? answer(request) : answer);
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            byte[] body = answer.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private @Nullable Answer refusal(HttpExchange exchange, Map<String, String> query) {
        Answer unknown = Answer.error(401, "woocommerce_rest_cannot_view");
        Answer wrong = Answer.error(401, "woocommerce_rest_authentication_error");
        if (!exchange.getRequestURI().toString().contains("wp-json/wc/")) {
            return unknown;
        }
        String header = exchange.getRequestHeaders().getFirst("Authorization");
        if (header != null && !stripsAuthorization) {
            String pair = new String(Base64.getDecoder().decode(header.substring("Basic ".length())), UTF_8);
            return pair.equals("ck_reader:cs_quiet") ? null : pair.startsWith("ck_reader:") ? wrong : unknown;
        }
        if (!query.containsKey("oauth_signature")) {
            return unknown;
        }
        boolean isSigned = "ck_reader".equals(query.get("oauth_consumer_key"))
                && signature(url().resolve(exchange.getRequestURI().getPath()).toString(), query)
                        .equals(query.get("oauth_signature"));
        return isSigned && nonces.add(query.getOrDefault("oauth_nonce", "")) ? null : wrong;
    }

    private static String signature(String address, Map<String, String> sorted) {
        String parameters = sorted.entrySet().stream()
                .filter(parameter -> !parameter.getKey().equals("oauth_signature"))
                .map(parameter -> URLEncoder.encode(
                        parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), UTF_8), UTF_8))
                .collect(joining("%26"));
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec("cs_quiet&".getBytes(UTF_8), "HmacSHA256"));
            String text = "GET&" + URLEncoder.encode(address, UTF_8) + "&" + parameters;
            return Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    private Answer answer(Request request) {
        String route = request.route();
        if (route.matches("products/\\d+")) {
            ObjectNode post = posts.get(Long.valueOf(route.replaceAll("\\D", "")));
            return post == null
                    ? Answer.error(404, "woocommerce_rest_product_invalid_id")
                    : new Answer(200, fields(post, request).toString());
        }
        if (route.matches("products/\\d+/variations")) {
            return list(
                    posts.values(),
                    post -> isVariation(post) && route.contains("/" + post.path("parent_id") + "/"),
                    request);
        }
        if (route.equals("variations") && listsAllVariations) {
            return list(posts.values(), FakeWooCommerce::isVariation, request);
        }
        return switch (route) {
            case "products" -> list(posts.values(), post -> !isVariation(post), request);
            case "products/categories" -> list(categories.values(), _ -> true, request);
            case "data/currencies/current" -> new Answer(200, "{\"code\":\"EUR\"}");
            default -> Answer.error(404, "rest_no_route");
        };
    }

    private Answer list(Collection<ObjectNode> all, Predicate<JsonNode> belongs, Request request) {
        Map<String, String> query = request.query();
        int size = Integer.parseInt(query.getOrDefault("per_page", "10"));
        if (size > 100) {
            return Answer.error(400, "rest_invalid_param");
        }
        size = Math.min(size, largestPage);
        List<String> included = List.of(query.getOrDefault("include", "").split(",", -1));
        List<ObjectNode> found = all.stream()
                .filter(item ->
                        belongs.test(item) && !item.path("status").asText().equals("trash"))
                .filter(item -> !query.containsKey("include")
                        || included.contains(item.path("id").asText()))
                .toList();
        ArrayNode page = Json.MAPPER.createArrayNode();
        ("asc".equals(query.get("order")) ? found : found.reversed())
                .stream()
                        .skip((Long.parseLong(query.getOrDefault("page", "1")) - 1) * size)
                        .limit(size)
                        .forEach(item -> page.add(fields(item, request)));
        return new Answer(
                200,
                page.toString(),
                Map.of("X-WP-Total", "" + found.size(), "X-WP-TotalPages", "" + Math.ceilDiv(found.size(), size)));
    }

    private static ObjectNode fields(ObjectNode item, Request request) {
        String names = request.query().get("_fields");
        return names == null ? item : item.deepCopy().retain(names.split(",", -1));
    }

    private static boolean isVariation(JsonNode post) {
        return post.path("type").asText().equals("variation");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
