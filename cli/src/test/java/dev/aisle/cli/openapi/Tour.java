package dev.aisle.cli.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.sun.net.httpserver.HttpServer;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.source.Puller;
import dev.aisle.builder.source.connector.AddressGuard;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.RecommendationRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.Source;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Calls every native route of the deployed handlers, with every field of every request, and keeps what was said. Single
 * quotes stand for double.
 */
final class Tour {
    private static final String INDEX = "/v1/indexes/products";
    private static final String PRODUCTS = INDEX + "/products";
    private static final String SOURCES = INDEX + "/sources";

    final List<Exchange> exchanges = new ArrayList<>();

    private final ObjectStore store;
    private final Path scratch;
    private final SearchHandler search;
    private final WriteHandler write;
    private final Map<String, String> secret;

    Tour(ObjectStore store, Path scratch, SearchHandler search, WriteHandler write) throws IOException {
        this.store = store;
        this.scratch = scratch;
        this.search = search;
        this.write = write;
        this.secret = Map.of("x-api-key", new Keys(store, Clock.systemUTC()).create(KeyKind.SECRET));
    }

    static JsonNode json(String text) {
        try {
            return Json.MAPPER
                    .reader()
                    .with(JsonReadFeature.ALLOW_SINGLE_QUOTES)
                    .readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("not JSON: " + text, e);
        }
    }

    void run() throws IOException {
        build(FileSource.of(Files.writeString(
                scratch.resolve("feed.csv"),
                "id,title,brand,price\ntarp,Light Tarp,Tarn,40\ncot,Camp Cot,Fjell,60\nbad,Bad Row,Tarn,n/a\n")));
        send(200, "GET", "/v1/indexes", "");
        products();
        settings();
        behaviour();
        build();
        history();
        searches();
        experiments();
        uploads();
        sources();
        keys();
        logins();
        send(204, "DELETE", INDEX, "");
    }

    private void products() throws IOException {
        send(201, "POST", PRODUCTS, Examples.file("products").toString());
        send(201, "POST", PRODUCTS + "/peg", "{'data': {'title': 'Tent Peg', 'brand': 'Tarn'}}");
        send(200, "PUT", PRODUCTS + "/peg", "{'data': {'title': 'Steel Tent Peg'}}");
        send(200, "PATCH", PRODUCTS + "/peg", "{'data': {'sale_price': 2, 'brand': null}}");
        send(200, "PATCH", PRODUCTS, "{'data': [{'product_id': 'peg', 'rating': 3}]}");
        send(
                200,
                "PUT",
                PRODUCTS,
                "{'data': [{'product_id': 'rope'}, {'title': 'No id'}]}",
                "x-is-transactional",
                "false");
        send(400, "PUT", PRODUCTS, "{'data': [{'title': 'No id'}]}", "x-is-transactional", "false");
        send(200, "GET", PRODUCTS + "?filter[brand]=Fjell&page[offset]=1&page[limit]=1&include=variants", "");
        send(200, "GET", PRODUCTS + "/dome?include=variants", "");
        send(404, "GET", PRODUCTS + "/nothing", "");
        send(204, "DELETE", PRODUCTS + "/rope", "");
        send(204, "DELETE", PRODUCTS + "?filter[brand]=Nobody&page[limit]=5", "");
        send(405, "DELETE", PRODUCTS, "");
        send(201, "POST", PRODUCTS + "?id=a%3Fb", "{'data': {'title': 'Odd'}}");
        send(200, "GET", PRODUCTS + "?id=a%3Fb", "");
        send(204, "DELETE", PRODUCTS + "?id=a%3Fb", "");
    }

    private void settings() throws IOException {
        send(200, "PUT", INDEX + "/settings", "{'language': 'de'}");
        send(200, "POST", INDEX + "/preview", "{'q': 'tarp', 'at': '2030-01-01'}");
        send(200, "POST", INDEX + "/preview", "{'q': 'tarp', 'as': 'shopper', 'of': 'published'}");
        send(
                200,
                "PUT",
                INDEX + "/settings",
                "{'hypernyms': {'cat': ['dog'], 'dog': ['cat']}, 'private_fields': ['absent']}");
        send(200, "GET", INDEX + "/settings/validation", "");
        send(200, "GET", INDEX + "/settings/schema", "");
        send(200, "GET", INDEX + "/fields", "");
        send(422, "POST", INDEX + "/publications", "");
        send(412, "DELETE", INDEX + "/settings", "", "if-match", "\"stale\"");
        send(200, "DELETE", INDEX + "/settings", "");
        send(200, "GET", INDEX + "/settings", "");
        send(
                200,
                "PUT",
                INDEX + "/settings",
                Examples.completed(Examples.file("settings"), Settings.TYPE).toString(),
                "if-match",
                "*");
        send(202, "POST", INDEX + "/publications", "");
        send(200, "PUT", "/v1/index-mappings", """
                {'warnings': [], 'data': [{'source': 'product', 'store': 'NO', 'locales': ['en_GB'], 'index': 'products'},
                                          {'source': 'document', 'index': 'docs'}]}""");
        send(200, "GET", "/v1/index-mappings", "");
    }

    private void behaviour() throws IOException {
        send(200, "POST", "/v1/interactions", Examples.file("interactions").toString());
        send(200, "POST", "/v1/users", "{'data': [{'user_id': 'u', 'custom_attributes': {'tier': 1}}]}");
        send(202, "DELETE", "/v1/users/gone", "");
        send(202, "DELETE", "/v1/users?id=gone%3F", "");
        send(202, "POST", INDEX + "/builds", "");
    }

    private void history() {
        send(200, "GET", INDEX, "");
        send(200, "GET", INDEX + "/suggested-synonyms", "");
        send(200, "GET", INDEX + "/campaign-states", "");
        send(200, "GET", INDEX + "/synonym-state?q=mug", "");
        send(200, "GET", INDEX + "/analytics?days=2&rows=5", "");
        send(200, "GET", INDEX + "/publications", "");
        send(200, "GET", INDEX + "/ranking-model", "");
        send(200, "GET", INDEX + "/publications/compare?from=1&to=2", "");
        send(202, "POST", INDEX + "/publications/1/reactivate", "{'with_catalog': true}");
        send(200, "PUT", INDEX + "/recovery", "{'active': true}");
    }

    private void searches() throws IOException {
        ObjectNode everything = Examples.file("search");
        List<String> searchOnly = SearchRequest.TYPE.properties().stream()
                .filter(Predicate.not(CompletionRequest.TYPE.properties()::contains))
                .map(Property::name)
                .toList();
        ObjectNode typing = everything.deepCopy().remove(searchOnly).put("q", "te");
        typing.putArray("completion_fields")
                .add("title")
                .add("brand")
                .add("queries")
                .add("historical_queries");
        postAndGet("/v1/autocomplete", typing.set("fl", json("['*']")), CompletionRequest.TYPE);
        ObjectNode recommending = everything
                .deepCopy()
                .retain(RecommendationRequest.TYPE.properties().stream()
                        .map(Property::name)
                        .toList());
        recommending.put("model", "for_you").putArray("product_ids").add("absent");
        postAndGet("/v1/recommendations", recommending, RecommendationRequest.TYPE);
        postAndGet("/v1/search", everything, SearchRequest.TYPE);
        send(
                200,
                "POST",
                "/v1/search",
                "{'q': 'fjell dome tarp', 'reformulations': true, 'sort': 'price_asc', 'explain': true}");
        send(200, "POST", "/v1/search", "{'q': 'stele', 'source': 'product', 'store': 'NO', 'locale': 'en_GB'}");
        send(422, "GET", "/v1/search?rows=-1", "");
        send(200, "GET", "/v1/facets?facets=brand,sale_price,created_at", "");
        send(200, "POST", "/v1/facets", "{'facets': ['color']}");
        send(200, "POST", "/v1/multi-search", "{'searches': [{'q': 'tent'}, {'engine_id': 'absent'}]}");
        sendAs(Map.of(), 200, "GET", "/v1/search?q=tent", "");
        sendAs(Map.of(), 200, "GET", "/v1/health", "");
        sendAs(Map.of(), 200, "GET", "/v1/openapi.json", "");
    }

    private void postAndGet(String path, ObjectNode body, ValueType<?> type) {
        send(200, "POST", path, Examples.completed(body, type).toString());
        send(200, "GET", path + '?' + Examples.queryString(body, type), "");
    }

    private void experiments() {
        send(200, "GET", INDEX + "/experiments", "");
        send(200, "GET", INDEX + "/experiments/plain", "");
        send(404, "GET", INDEX + "/experiments/absent", "");
        send(200, "PUT", INDEX + "/settings", "{'synonyms': [['peg', 'stake']]}");
        send(412, "POST", INDEX + "/experiments", "{'name': 'late'}", "if-match", "\"stale\"");
        ObjectNode draft = (ObjectNode) send(200, "DELETE", INDEX + "/settings", "");
        send(
                200,
                "PUT",
                INDEX + "/settings",
                draft.put("built_in_synonyms", false).toString());
        send(
                202,
                "POST",
                INDEX + "/experiments",
                "{'name': 'own', 'share': 0.2, 'measure': 'click_rate'}",
                "if-match",
                "*");
        send(202, "POST", INDEX + "/experiments/own/end", "{'keep': 'variant'}");
    }

    private void uploads() {
        send(204, "PUT", INDEX + "/uploads/u1/parts/1", "id,title");
        send(202, "POST", INDEX + "/uploads/u1", "{'name': 'feed.csv', 'parts': 1, 'size': 8, 'force': false}");
        send(200, "GET", INDEX + "/uploads/u1", "");
        String feed = send(200, "GET", INDEX + "/feeds", "").at("/last_feed/id").asText();
        assertThat(send(200, "GET", INDEX + "/feeds/" + feed + "/skipped-rows?offset=0&limit=5", "")
                        .path("data"))
                .isNotEmpty();
    }

    private void sources() throws IOException {
        HttpServer emptyShop = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        emptyShop.start();
        try (var client = new ShopClient(AddressGuard.LOCAL, Clock.systemUTC(), Duration.ofMinutes(5))) {
            sources("http://127.0.0.1:" + emptyShop.getAddress().getPort(), client);
        } finally {
            emptyShop.stop(0);
        }
    }

    private void sources(String shop, ShopClient client) throws IOException {
        var puller = new Puller(scratch, Clock.systemUTC());
        send(200, "PUT", SOURCES + "/stock", """
                {'kind': 'url', 'url': '%s/stock.csv', 'role': 'update', 'every_minutes': 15,
                 'credentials': {'username': 'aisle', 'password': 'pw'}}""".formatted(shop));
        send(202, "POST", SOURCES + "/stock/pulls", "{'force': true}");
        puller.pull(new Source(store, IndexName.DEFAULT, "stock"), client);
        assertThat(send(200, "GET", SOURCES + "/stock", "")
                        .at("/last_pull/cause")
                        .asText())
                .contains("404");
        send(422, "PUT", SOURCES + "/shop", "{'kind': 'ftp'}");
        String shopify =
                "{'kind': 'shopify', 'url': 'tarn.myshopify.com', 'webhook_secret': 'hush', 'credentials': %s}";
        send(200, "PUT", SOURCES + "/shop", shopify.formatted("{'access_token': 't'}"));
        send(200, "PUT", SOURCES + "/shop", shopify.formatted("{'client_id': 'i', 'client_secret': 's'}"));
        String webhook = SOURCES + "/shop/webhook";
        String payload = "{\"id\":7}";
        sendAs(
                Map.of(
                        "x-shopify-topic",
                        "products/delete",
                        "x-shopify-triggered-at",
                        "2026-03-01T08:00:00Z",
                        "x-shopify-hmac-sha256",
                        signature(payload)),
                200,
                "POST",
                webhook,
                payload);
        send(200, "GET", SOURCES, "");
        send(204, "DELETE", SOURCES + "/shop", "");
        send(404, "GET", SOURCES + "/shop", "");
        send(
                200,
                "PUT",
                SOURCES + "/shop",
                "{'kind': 'woocommerce', 'url': '%s', 'credentials': null, 'webhook_secret': 'hush'}".formatted(shop));
        sendAs(
                Map.of("x-wc-webhook-topic", "product.deleted", "x-wc-webhook-signature", signature(payload)),
                200,
                "POST",
                webhook,
                payload);
        sendAs(Map.of("x-wc-webhook-topic", "product.deleted"), 401, "POST", webhook, payload);
        puller.applyNotices(new Source(store, IndexName.DEFAULT, "shop"), client);
        assertThat(send(200, "GET", SOURCES + "/shop", "").path("last_webhook")).isNotEmpty();
    }

    private static String signature(String payload) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec("hush".getBytes(UTF_8), mac.getAlgorithm()));
            return Base64.getEncoder().encodeToString(mac.doFinal(payload.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    private void keys() {
        String id = send(201, "POST", "/v1/keys", "{'kind': 'publishable'}")
                .at("/data/id")
                .asText();
        send(201, "POST", "/v1/keys", "{'data': {'kind': 'secret'}}");
        send(201, "POST", "/v1/keys", "{'kind': 'writer', 'name': 'warehouse', 'indexes': ['products']}");
        send(200, "GET", "/v1/keys", "");
        send(200, "GET", "/v1/keys/" + id, "");
        send(204, "DELETE", "/v1/keys/" + id, "");
        sendAs(Map.of(), 401, "GET", "/v1/keys", "");
    }

    private void logins() throws IOException {
        new Users(store, Clock.systemUTC(), 1).add(new UserName("ada"), UserRole.VIEWER, "pw");
        JsonNode first = sendAs(Map.of(), 201, "POST", "/access-tokens", """
                {'data': {'type': 'access-tokens', 'id': null,
                          'attributes': {'username': 'ada', 'password': 'pw', 'deviceToken': ''}}}""");
        JsonNode second = sendAs(
                Map.of(),
                201,
                "POST",
                "/refresh-tokens",
                "{'data': {'type': 'refresh-tokens', 'id': null, 'attributes': {'refreshToken': %s}}}"
                        .formatted(first.findValue("refreshToken")));
        sendAs(
                Map.of(),
                200,
                "POST",
                "/token",
                "grant_type=refresh_token&refresh_token="
                        + second.findValue("refreshToken").asText());
        sendAs(Map.of(), 422, "POST", "/token", "grant_type=guess");
        JsonNode last =
                sendAs(Map.of(), 200, "POST", "/token", "grant_type=password&username=ada&password=pw&device_token=");
        Map<String, String> viewer =
                Map.of("authorization", "Bearer " + last.path("access_token").asText());
        sendAs(viewer, 200, "GET", INDEX, "");
        sendAs(viewer, 200, "GET", SOURCES, "");
        sendAs(viewer, 403, "POST", INDEX + "/builds", "");
        sendAs(
                Map.of(),
                204,
                "DELETE",
                "/refresh-tokens/" + last.path("refresh_token").asText(),
                "");
        sendAs(viewer, 204, "DELETE", "/refresh-tokens/mine", "");
    }

    private void build(FileSource... feeds) throws IOException {
        new IndexBuilder(store, scratch, Clock.systemUTC())
                .build(BuildRequest.of(IndexName.DEFAULT, List.of(feeds)), BuildProgress.NONE);
    }

    private JsonNode send(int status, String method, String target, String body) {
        return sendAs(secret, status, method, target, body);
    }

    private void send(int status, String method, String target, String body, String header, String value) {
        var headers = new HashMap<>(secret);
        headers.put(header, value);
        sendAs(headers, status, method, target, body);
    }

    /** A body is JSON, a form, or plain text. */
    private JsonNode sendAs(Map<String, String> headers, int status, String method, String target, String body) {
        String[] parts = (target + "?").split("\\?", -1);
        JsonNode sent = body.isEmpty() || body.startsWith("{")
                ? json(body)
                : body.contains("=") ? Json.MAPPER.valueToTree(pairs(body)) : TextNode.valueOf(body);
        var event = HttpApiEvents.of(method, parts[0], parts[1], body.startsWith("{") ? sent.toString() : body);
        event.setHeaders(headers);
        APIGatewayV2HTTPResponse response =
                WriteHandler.answers(parts[0]) ? write.handleRequest(event, null) : search.handleRequest(event, null);
        assertThat(response.getStatusCode())
                .as("%s %s: %s", method, target, response.getBody())
                .isEqualTo(status);
        JsonNode reply = json(response.getBody());
        exchanges.add(
                new Exchange(method, parts[0], pairs(parts[1]), headers, sent, status, response.getHeaders(), reply));
        return reply;
    }

    private static Map<String, String> pairs(String encoded) {
        return Stream.of(encoded.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }
}
