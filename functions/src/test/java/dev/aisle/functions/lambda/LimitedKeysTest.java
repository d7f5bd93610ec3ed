package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test of reach walks every route that the two handlers list, so a new route is held to it without being named here. */
class LimitedKeysTest extends ManagedShopTest {
    private static final List<String> ANVILS = List.of("{\"product_id\": \"s1\", \"title\": \"Anvil\"}");
    private static final String MAPPINGS = """
            {'data': [{'source': 'page', 'store': '*', 'locales': ['*'], 'index': 'trade'},
                      {'source': '*', 'store': 'b2b', 'locales': ['*'], 'index': 'trade'}]}""";

    /** The routes that take no key: the pages, the description, the logins, and webhooks, which are signed. */
    private static final String KEYLESS =
            "GET (/|/console.*|/(assets|words)/.*|/[\\w-]+\\.js|/favicon.*|/robots.txt|/v1/(health|openapi.json))|.*tokens?(/\\{token})?|.*/webhook";

    private record Call(String route, String target, String body, Map<String, String> headers) {
        @Override
        public String toString() {
            return route + " as " + target + " " + body + " " + headers;
        }
    }

    @BeforeEach
    void publishShop() throws IOException {
        shop.publish(TestingShop.CATALOG);
        assertThat(manage("PUT", "/v1/index-mappings", MAPPINGS).status()).isEqualTo(200);
    }

    @Test
    void anotherIndexChangesNoReplyAndIsNotChanged() throws IOException {
        String secret = key("secret", "products");
        long exp = shop.clock.instant().getEpochSecond() + 3600;
        List<String> callers = List.of(
                secret,
                key("publishable", "products"),
                key("writer", "products"),
                Signatures.token(secret, "{'exp': " + exp + "}"),
                Signatures.token(secret, "{'exp': " + exp + ", 'indexes': ['products', 'trade']}"));
        List<Call> calls = callsFor("trade");
        Map<String, String> whileAbsent = replies(calls, callers);

        for (String settings : List.of("{}", TestingShop.PUBLIC)) {
            shop.publish("trade", settings, ANVILS);
            shop.publish("products_price_asc", settings, ANVILS);
            assertThat(manage("PUT", "/v1/indexes/trade/settings", "{'ignored_words': ['x']}")
                            .status())
                    .isEqualTo(200);
            shop.pause();
            assertThat(shop.get("/v1/search?engine_id=trade").ids()).containsExactly("s1");
            List<ObjectPage.Item> before = objectsOfOthers();

            replies(calls, callers)
                    .forEach((call, reply) -> assertThat(reply).as(call).isEqualTo(whileAbsent.get(call)));
            assertThat(objectsOfOthers()).isEqualTo(before);
        }
    }

    @Test
    void everyRouteThatTakesAKeyRefusesAnotherIndexAndTheWholeStore() throws IOException {
        shop.publish("trade", TestingShop.PUBLIC, ANVILS);
        String key = key("secret", "products");
        var refusing = new ArrayList<String>();
        for (Call call : callsFor("trade")) {
            // A batch has the refusal among its results.
            if (send(call, key)
                    .response()
                    .getBody()
                    .matches("(?s).*(is not among those of the key|is limited to some indexes).*")) {
                refusing.add(call.route());
            }
        }
        assertThat(routes().filter(route -> !route.matches(KEYLESS) && !refusing.contains(route)))
                .containsExactlyInAnyOrder("GET /v1/indexes", "DELETE /refresh-tokens/mine");
        assertThat(send("GET", "/v1/indexes", "", key).json().findValuesAsText("name"))
                .containsExactly("products");
        assertThat(send("PUT", INDEX + "/settings", "{}", key).status()).isEqualTo(200);
        assertThat(shop.get("/v1/search?q=mug", key).at("/products/0/cost")).isEqualTo("3");
        shop.get("/v1/search?engine_id=trade", key).assertRefused(403, "802", "engine_id");
    }

    @Test
    void aWriterKeyIsRefusedWhereverItWouldNotChangeProducts() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, TestingShop.CATALOG);
        String key = key("writer");
        for (Call call : callsFor("products")) {
            boolean changesProducts = call.route().matches("(POST|PUT|PATCH|DELETE) .*(/products|/dynamic-entity).*");
            if (!changesProducts
                    && !call.route().matches(KEYLESS)
                    && !call.target().contains("?")) {
                assertThat(send(call, key).status()).as(call.toString()).isEqualTo(403);
            }
        }
        assertThat(logged()).isEmpty();
    }

    @Test
    void aWriterKeyReadsNothingBackMakesNoIndexAndSignsNothing() throws IOException {
        String key = key("writer");

        assertThat(send("PATCH", INDEX + "/products/m1", "{'data': {'sale_price': 9}}", key)
                        .json())
                .isEqualTo(json("{'data': [{'product_id': 'm1'}]}"));
        assertThat(manage("GET", INDEX + "/products/m1", "").at("/data/0/sale_price"))
                .isEqualTo("9");
        assertThat(send("DELETE", INDEX + "/products?filter[cost]=3", "", key)
                        .json()
                        .toString())
                .contains("is not a field");
        assertThat(send("DELETE", INDEX + "/products?filter[brand]=Kiln", "", key)
                        .status())
                .isEqualTo(204);
        assertThat(send("PUT", "/v1/indexes/new/products/a", "{'data': {'title': 'A'}}", key)
                        .status())
                .isEqualTo(404);

        shop.get("/v1/search", Signatures.token(key, "{'exp': 9999999999}")).assertRefused(401, "001", "token");
        shop.get("/v1/search?user_id=u&user_hash=" + Signatures.userHash(key, "u"), key("publishable"))
                .assertRefused(403, "802", "user_hash");
    }

    @Test
    void aUserHashCountsOnlyForTheIndexesOfItsKey() throws IOException {
        shop.publish("trade", "{}", ANVILS);
        String everywhere = key("publishable");
        String hash = Signatures.userHash(key("secret", "products"), "u");

        for (var expected : Map.of("products", 200, "trade", 403).entrySet()) {
            String user = "'user_id': 'u', 'user_hash': '" + hash + "'";
            String index = "'engine_id': '" + expected.getKey() + "'";
            assertThat(send("POST", "/v1/search", "{" + index + ", " + user + "}", everywhere)
                            .status())
                    .isEqualTo(expected.getValue());
            assertThat(send(
                                    "POST",
                                    "/v1/interactions",
                                    "{" + index + ", 'data': [{'type': 'click', 'product_ids': ['s1'], " + user + "}]}",
                                    everywhere)
                            .status())
                    .isEqualTo(expected.getValue());
        }
    }

    @Test
    void aKeyIsListedWithItsNameAndIndexesAndBadOnesAreRefused() {
        manage("POST", "/v1/keys", "{'kind': 'writer', 'name': 'Lager Süd', 'indexes': ['a', 'b', 'a']}");
        JsonNode listed = manage("GET", "/v1/keys", "").json().at("/data/1");
        assertThat(listed.path("name").asText()).isEqualTo("Lager Süd");
        assertThat(listed.path("indexes")).isEqualTo(json("['a', 'b']"));

        for (String indexes : List.of("[]", "['Trade']", "['*']", "'products'", "[null]")) {
            assertRefused(manage("POST", "/v1/keys", "{'kind': 'secret', 'indexes': " + indexes + "}"), 422, "indexes");
        }
        assertRefused(manage("POST", "/v1/keys", "{'kind': 'secret', 'name': '" + "n".repeat(101) + "'}"), 422, "name");
    }

    private Stream<String> routes() {
        return Stream.concat(shop.handler.routes().stream(), writes.routes().stream());
    }

    /** Each route, with every way of choosing an index that some route has. A route refuses those that are not its own. */
    private List<Call> callsFor(String index) {
        var calls = new ArrayList<Call>();
        for (String route : routes().filter(route -> !route.matches(KEYLESS)).toList()) {
            String template = route.substring(route.indexOf(' ') + 1)
                    .replace("{index}/queries", "*/queries")
                    .replace("{locale}", "en")
                    .replace("{number}", "1");
            UnaryOperator<String> path =
                    name -> template.replace("{index}", name).replaceAll("\\{[^}]*}", "s1");
            String target = path.apply(index);
            if (route.startsWith("GET")) {
                for (String query : List.of(
                        "", "?q=anvil&engine_id=" + index, "?q=anvil&source=page", "?q=anvil&store=b2b", "?q=anvil")) {
                    calls.add(new Call(route, target + query, "", Map.of()));
                }
                calls.add(new Call(route, target + "?q=anvil", "", Map.of("store", "b2b")));
                continue;
            }
            for (String choice : List.of("'engine_id': '" + index + "'", "'source': 'page'", "'store': 'b2b'")) {
                for (String body : List.of(
                        "{%s}",
                        "{'searches': [{%s}]}",
                        "{'requests': [{'api_name': 'search/search', 'body': {%s}}]}",
                        "{%s, 'data': [{'type': 'click', 'anonymous_id': 'a', 'product_ids': ['s1']}]}")) {
                    calls.add(new Call(route, target, body.replace("%s", choice), Map.of()));
                }
            }
            for (String body : List.of(
                    "",
                    "{'data': {'product_id': 's1', 'title': 'Changed'}}",
                    "{'kind': 'secret'}",
                    "{'active': true}")) {
                calls.add(new Call(route, target, body, Map.of()));
            }
            if (template.startsWith("/1/")) {
                for (String name : List.of(index, index + "_price_asc", "products_price_asc")) {
                    calls.add(new Call(
                            route,
                            path.apply(name),
                            template.contains("*") ? "{'requests': [{'indexName': '" + name + "'}]}" : "{}",
                            Map.of()));
                }
            }
        }
        return calls;
    }

    private Map<String, String> replies(List<Call> calls, List<String> callers) {
        var replies = new LinkedHashMap<String, String>();
        for (String caller : callers) {
            for (Call call : calls) {
                Answer answer = send(call, caller);
                String body = answer.response()
                        .getBody()
                        .replaceAll(
                                "\"(took|request_id|miso_id|queryID|processingTimeMS|serverTimeMS)\":(\"[^\"]*\"|\\d+)",
                                "");
                replies.put(call + " by caller " + callers.indexOf(caller), answer.status() + " " + body);
            }
        }
        return replies;
    }

    /** With their sizes and times, so that a changed one shows. */
    private List<ObjectPage.Item> objectsOfOthers() throws IOException {
        var items = new ArrayList<ObjectPage.Item>();
        for (String folder : List.of("indexes", "uploads", "people")) {
            shop.folder.forEach(new ObjectKey(folder), items::add);
        }
        items.removeIf(item -> item.key().value().startsWith("indexes/products/"));
        for (String document : List.of("keys.json", "mappings.json")) {
            Path file = shop.folder.localFile(new ObjectKey(document)).orElseThrow();
            items.add(new ObjectPage.Item(
                    new ObjectKey(document),
                    Files.size(file),
                    Files.getLastModifiedTime(file).toInstant()));
        }
        return items;
    }

    private String key(String kind, String... indexes) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("kind", kind);
        Stream.of(indexes).forEach(index -> body.withArrayProperty("indexes").add(index));
        shop.pause();
        return manage("POST", "/v1/keys", body.toString())
                .json()
                .at("/data/key")
                .textValue();
    }

    private Answer send(String method, String target, String body, String key) {
        return send(new Call(method + " ", target, body, Map.of()), key);
    }

    private Answer send(Call call, String key) {
        var headers = new HashMap<>(call.headers());
        headers.put("x-api-key", key);
        var event = TestingEvents.event(
                call.route().substring(0, call.route().indexOf(' ')),
                call.target(),
                call.body().replace('\'', '"'),
                headers);
        return WriteHandler.answers(event.getRawPath())
                ? new Answer(writes.handleRequest(event, null))
                : shop.send(event);
    }
}
