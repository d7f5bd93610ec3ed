package dev.aisle.functions.lambda;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.request.Person;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BehaviourRoutesTest extends ManagedShopTest {
    private static final String CLICK = "{'type': 'click', 'anonymous_id': 'v', 'product_ids': ['s1']}";

    private String publishable;

    @BeforeEach
    void publish() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, TestingShop.CATALOG);
        publishable = shop.keys.create(KeyKind.PUBLISHABLE);
    }

    @Test
    void warmCallCostsOneWriteAndNoRead() {
        post(publishable, CLICK);
        shop.store.takeCalls();

        Answer answer = post(publishable, String.join(",", Collections.nCopies(1000, CLICK)));

        assertThat(answer.json()).isEqualTo(json("{'message': 'success', 'data': {'accepted': 1000}}"));
        assertThat(shop.store.takeCalls()).singleElement().asString().startsWith("create indexes/products/inbox/");
        post(publishable, String.join(",", Collections.nCopies(1001, CLICK)))
                .assertRefused(422, "901", "data => must have at most 1000");
    }

    @Test
    void anyPageMaySendButOnlyWithAKey() throws IOException {
        Answer preflight = call("OPTIONS", "/v1/interactions", "", "");
        assertThat(preflight.status()).isEqualTo(204);
        assertThat(preflight.header("access-control-allow-methods")).contains("POST");
        assertThat(post(publishable, CLICK).header("access-control-allow-origin"))
                .isEqualTo("*");

        post("", CLICK).assertRefused(401, "002", "api_key");
        post("pk_wrong", CLICK).assertRefused(401, "001", "api_key");
        call("POST", "/v1/interactions", "{", publishable).assertRefused(422, "901", "body");
        call("POST", "/v1/interactions", "{}", publishable).assertRefused(422, "901", "data");
        call("GET", "/v1/interactions", "", publishable).assertRefused(405, "007", "method");
        assertThat(logged("products")).hasSize(1);
    }

    @Test
    void badEventsAreNamedAndTheOthersKept() throws IOException {
        Answer answer = post(publishable, CLICK + """
                , 7, {'anonymous_id': 'v'}, {'type': 'click'}, {'type': 'click', 'anonymous_id': 'v', 'timestamp': 'soon'},
                {'type': 'click', 'anonymous_id': 'v', 'product_ids': 's1'}, {'type': 'search', 'anonymous_id': 'v', 'search': {'total': -1}},
                {'type': 'bookmark', 'anonymous_id': 'v', 'product_ids': ['unknown'], 'timestamp': '9999-12-31T00:00:00Z'}""");

        assertThat(answer.at("/data/accepted")).isEqualTo("2");
        assertThat(answer.json().findValuesAsText("detail"))
                .map(detail -> detail.substring(0, detail.indexOf(" =>")))
                .containsExactly(
                        "data[1]",
                        "data[2].type",
                        "data[3].user_id",
                        "data[4].timestamp",
                        "data[5].product_ids",
                        "data[6].search.total");
        assertThat(logged("products")).hasSize(2);
        post(publishable, "{'anonymous_id': 'v'}").assertRefused(422, "901", "data[0].type");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'2026-02-01T10:00:00Z'",
                "'2026-02-01T11:00:00.000+01:00'",
                "'2026-02-01 10:00:00'",
                "1769940000",
                "1769940000.0",
                "'1769940000000'",
                "1769940000000000"
            })
    void readsATrackersEventWhateverElseItHolds(String time) throws IOException {
        post(publishable, """
                {'type': 'add_to_cart', 'anonymous_id': 7, 'user_id': null, 'product_ids': [12], 'product_group_ids': null, 'search': null,
                 'quantities': [2], 'miso_id': 'x', 'context': {'page': {'url': '/'}, 'campaign': {}}, 'timestamp': %s}""".formatted(time));

        assertThat(logged("products"))
                .containsExactly(new LogItem.Acted(
                        new Person(Person.Kind.ANONYMOUS, "7").key(),
                        new Interaction(
                                Action.ADD_TO_CART,
                                List.of("12"),
                                Instant.parse("2026-02-01T10:00:00Z"),
                                "",
                                -1,
                                0,
                                List.of())));
    }

    @Test
    void publishableKeyWritesAUsersHistoryOnlyWithTheirHash() throws IOException {
        String hash = Signatures.userHash(shop.secretKey, "ada");

        post(publishable, "{'type': 'click', 'user_id': 'bob', 'user_hash': '" + hash + "'}")
                .assertRefused(403, "802", "data[0].user_hash");
        post(publishable, """
                {'type': 'click', 'user_id': 'ada', 'anonymous_id': 'v', 'user_hash': '%s'},
                {'type': 'click', 'user_id': 'ada', 'anonymous_id': 'v'}, {'type': 'click', 'anonymous_id': 'ada'}""".formatted(hash));

        assertThat(logged("products"))
                .map(LogItem::person)
                .containsExactly(
                        user("ada"),
                        new Person(Person.Kind.ANONYMOUS, "v").key(),
                        new Person(Person.Kind.ANONYMOUS, "ada").key())
                .doesNotHaveDuplicates();
    }

    @Test
    void tokenWritesOnlyForItsUserAndItsIndexes() throws IOException {
        shop.publish("de", "{}", TestingShop.CATALOG);
        String token = Signatures.token(
                shop.secretKey,
                "{'exp': %d, 'user_id': 'ada', 'indexes': ['products']}"
                        .formatted(shop.clock.instant().getEpochSecond() + 60));

        post(token, "{'type': 'click'}");
        post(token, "{'type': 'click', 'user_id': 'bob'}").assertRefused(403, "802", "data[0].user_id");
        call("POST", "/v1/interactions", "{'engine_id': 'de', 'data': [" + CLICK + "]}", token)
                .assertRefused(403, "802", "engine_id");

        assertThat(logged("products")).map(LogItem::person).containsExactly(user("ada"));
        assertThat(logged("de")).isEmpty();
    }

    @Test
    void indexIsChosenAsForASearch() throws IOException {
        shop.publish("de", "{}", TestingShop.CATALOG);
        manage(
                "PUT",
                "/v1/index-mappings",
                "{'data': [{'source': '*', 'store': '*', 'locales': ['de_DE'], 'index': 'de'}]}");

        call("POST", "/v1/interactions", "{'locale': 'de-DE', 'sent_at': 1, 'data': [" + CLICK + "]}", publishable);

        assertThat(logged("de")).hasSize(1);
        for (String absent : List.of("fr", "../de", "")) {
            call("POST", "/v1/interactions", "{'engine_id': '" + absent + "', 'data': [" + CLICK + "]}", publishable)
                    .assertRefused(404, "007", "engine_id");
        }
    }

    @Test
    void storeHoldsNoAddressIdOrAttribute() throws IOException {
        post(shop.secretKey, """
                {'type': 'click', 'user_id': 'ada-1815', 'anonymous_id': 'cookie-77', 'ip': '192.0.2.10',
                 'context': {'ip': '192.0.2.10', 'custom_context': {'from': '192.0.2.10'}}}""");
        assertThat(manage("POST", "/v1/users", "{'data': [{'user_id': 'ada-1815', 'email': 'ada@shop.example'}]}")
                        .at("/data/accepted"))
                .isEqualTo("1");
        assertThat(manage("DELETE", "/v1/users/ada-1815", "").status()).isEqualTo(202);

        try (Stream<Path> tree = Files.walk(root.resolve("store"))) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                assertThat(file + Files.readString(file, ISO_8859_1))
                        .doesNotContain("192.0.2.10", "ada-1815", "cookie-77", "shop.example");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "?id=ada%3Fb, ada?b",
        "?id=ada%23b, ada#b",
        "?id=.., ..",
        "/ada%2F, ada/",
        "/ada%2520b, ada%20b",
        "/50%25, 50%"
    })
    void erasureReachesOnlyThePersonNamed(String target, String id) throws IOException {
        manage("DELETE", "/v1/users" + target, "");
        Inbox.distribute(shop.folder, shop.clock);

        assertThat(logged("products")).hasSize(Person.Kind.values().length).contains(new LogItem.Erased(user(id)));
    }

    @Test
    void erasureWithoutAnIdIsRefused() {
        assertThat(manage("DELETE", "/v1/users", "").json().path("message").asText())
                .startsWith("id => is missing");
        assertThat(manage("DELETE", "/v1/users?id=", "").json().path("message").asText())
                .startsWith("id => is empty");
    }

    @Test
    void erasureReachesEveryIndexWhateverTheIdHolds() throws IOException {
        shop.publish("de", "{}", TestingShop.CATALOG);

        manage("DELETE", "/v1/users/gid%3A%2F%2Fshop/Zo%C3%AB+1", "");
        Inbox.distribute(shop.folder, shop.clock);

        for (String index : List.of("products", "de")) {
            assertThat(logged(index)).contains(new LogItem.Erased(user("gid://shop/Zoë+1")));
        }
    }

    @Test
    void shoppersNeitherDescribeNorEraseNorReadAndAViewerOnlyReads() throws IOException {
        new Users(shop.folder, shop.clock, 1).add(new UserName("vic"), UserRole.VIEWER, "secret");
        String viewer = call("POST", "/token", "grant_type=password&username=vic&password=secret", "")
                .at("/access_token");

        for (String bearer : List.of(publishable, viewer)) {
            assertThat(as(bearer, "POST", "/v1/users", "{'data': [{'user_id': 'ada'}]}")
                            .status())
                    .isEqualTo(403);
            assertThat(as(bearer, "DELETE", "/v1/users/ada", "").status()).isEqualTo(403);
        }
        assertThat(as(publishable, "GET", INDEX + "/analytics", "").status()).isEqualTo(403);
        assertThat(as(viewer, "POST", "/v1/interactions", "{'data': [" + CLICK + "]}")
                        .status())
                .isEqualTo(403);
        assertThat(as(viewer, "GET", INDEX + "/analytics", "").at("/searches")).isEqualTo("0");
    }

    @Test
    void analyticsCoverTheDaysAskedFor() {
        assertThat(manage("GET", INDEX + "/analytics", "").json().path("by_day"))
                .hasSize(30);
        assertThat(manage("GET", INDEX + "/analytics?days=2&rows=5", "").json().findValuesAsText("date"))
                .containsExactly("2026-02-28", "2026-03-01");
        for (String bad : List.of("days=0", "days=week", "days=99999999999", "rows=-1", "dayz=7")) {
            assertRefused(manage("GET", INDEX + "/analytics?" + bad, ""), 422, bad.substring(0, 4));
        }
        assertThat(manage("GET", "/v1/indexes/absent/analytics", "").status()).isEqualTo(404);
    }

    @Test
    void outageIsA503ThatNamesNoBucket() {
        post(publishable, CLICK);
        shop.cutOffStore();

        Answer answer = post(publishable, CLICK);

        answer.assertRefused(503, "503", "");
        assertThat(answer.response().getBody()).doesNotContain("hidden-bucket");
    }

    private static long user(String id) {
        return new Person(Person.Kind.USER, id).key();
    }

    private Answer post(String key, String events) {
        return call("POST", "/v1/interactions", "{'data': [" + events + "]}", key);
    }

    /** As a page sends it without a preflight. */
    private Answer call(String method, String path, String body, String key) {
        return send(
                method,
                path + (key.isEmpty() ? "" : "?api_key=" + key),
                body,
                Map.of("content-type", "text/plain;charset=UTF-8"));
    }

    private Answer as(String bearer, String method, String path, String body) {
        return send(method, path, body, Map.of("authorization", "Bearer " + bearer));
    }

    private Answer send(String method, String target, String body, Map<String, String> headers) {
        return new Answer(
                writes.handleRequest(TestingEvents.event(method, target, body.replace('\'', '"'), headers), null));
    }

    private List<LogItem> logged(String index) throws IOException {
        Inbox inbox = Inbox.of(shop.folder, new IndexName(index));
        List<ObjectKey> keys =
                inbox.list(100).stream().map(ObjectPage.Item::key).toList();
        return inbox
                .read(keys, damage -> {
                    throw new AssertionError(damage);
                })
                .stream()
                .flatMap(entry -> entry.items().stream())
                .map(LogItem::of)
                .toList();
    }
}
