package dev.aisle.functions.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.log.Log;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StaffTest extends ShopTest {
    private static final String PASSWORD = "a&b +c%";
    private static final String NEW_KEY = "{'kind':'publishable'}";

    private final List<String> problems = new ArrayList<>();
    private WriteHandler writes;
    private Users users;

    @BeforeEach
    void addUsers() throws IOException {
        shop.publish(TestingShop.CATALOG);
        writes = new WriteHandler(shop.store, shop.clock, Log.problemsOnly(problems::add), root.resolve("writes"));
        users = new Users(shop.folder, shop.clock, 10);
        users.add(new UserName("ada"), UserRole.ADMIN, PASSWORD);
        users.add(new UserName("vic"), UserRole.VIEWER, PASSWORD);
    }

    @AfterEach
    void close() throws IOException {
        writes.close();
    }

    @Test
    void adminDoesEverythingAndAViewerOnlyLooksAsAShopperWould() {
        String admin = accessToken("ada");
        String viewer = accessToken("vic");

        assertThat(call("POST", "/v1/keys", NEW_KEY, admin).status()).isEqualTo(201);
        assertThat(search("q=mug&user_id=u1", admin).at("/products/0/cost")).isEqualTo("3");
        assertThat(call("GET", "/v1/keys", "", viewer).status()).isEqualTo(200);
        assertRefused(call("POST", "/v1/keys", NEW_KEY, viewer), 403, "802");
        assertThat(search("q=mug", viewer).at("/products/0/cost")).isEmpty();
        assertRefused(search("user_id=u1", viewer), 403, "802");
    }

    @Test
    void onlyAnAdminsPreviewIsExplained() {
        String preview = "/v1/indexes/products/preview";
        String body = "{\"explain\": true, \"as\": \"shopper\"}";

        assertThat(call("POST", preview, body, accessToken("ada")).status()).isEqualTo(200);
        assertRefused(call("POST", preview, body, accessToken("vic")), 403, "802");
    }

    @Test
    void shoppersCredentialsManageNothing() throws IOException {
        assertRefused(call("GET", "/v1/keys", "", ""), 401, "002");
        assertRefused(call("GET", "/v1/keys", "", shop.keys.create(KeyKind.PUBLISHABLE)), 403, "802");
        assertRefused(
                call("GET", "/v1/keys", "", Signatures.token(shop.secretKey, "{'exp':9999999999,'role':'admin'}")),
                403,
                "802");
    }

    @Test
    void searchFunctionVerifiesAnAccessTokenWithoutReadingAuth() {
        String admin = accessToken("ada");
        shop.store.takeCalls();

        assertThat(search("", admin).ids()).hasSize(3);
        assertThat(shop.store.takeCalls()).noneMatch(call -> call.contains("auth"));
    }

    @Test
    void accessTokenCannotBeAlteredSignedWithItsPublicKeyOrSentInAnAddress() throws IOException {
        String viewer = accessToken("vic");
        String[] parts = viewer.split("\\.", -1);
        String[] admin = accessToken("ada").split("\\.", -1);
        String kid = Answer.parse(new String(Base64.getUrlDecoder().decode(admin[0]), UTF_8))
                .path("kid")
                .asText();
        String publicKey = shop.keys.ring().userKey(kid).orElseThrow().x509();

        for (String wrong : List.of(
                admin[0] + "." + parts[1] + "." + parts[2],
                parts[0] + "." + admin[1] + "." + parts[2],
                admin[0] + "." + admin[1] + "." + "A".repeat(86),
                Signatures.token(publicKey, "{'alg':'HS256','kid':'" + kid + "'}", "{'exp':9999999999}"))) {
            assertRefused(call("GET", "/v1/keys", "", wrong), 401, "001");
        }
        assertRefused(call("GET", "/v1/keys?api_key=" + viewer, "", ""), 401, "001");
    }

    @Test
    void tokensEndWithTimeWithTheirUserAndWithTheirRole() throws IOException {
        String admin = accessToken("ada");
        String viewer = accessToken("vic");
        assertThat(search("", admin).status()).isEqualTo(200);

        users.add(new UserName("ada"), UserRole.VIEWER, PASSWORD);
        users.remove(new UserName("vic"));
        shop.pause();

        assertRefused(search("", admin), 401, "001");
        assertRefused(call("GET", "/v1/keys", "", viewer), 401, "001");
        String next = accessToken("ada");
        assertThat(search("", next).status()).isEqualTo(200);
        shop.clock.advance(Duration.ofHours(8));
        assertRefused(search("", next), 401, "001");
    }

    @Test
    void refreshTokenWorksOnceAndCanBeGivenUp() {
        JsonNode first = attributes(logIn("ada", PASSWORD));
        assertThat(first.path("tokenType").asText() + first.path("expiresIn")).isEqualTo("Bearer28800");

        JsonNode second = attributes(refresh(first));

        assertThat(search("", second.path("accessToken").asText()).status()).isEqualTo(200);
        assertRefused(refresh(first), 401, "004");
        assertThat(call(
                                "DELETE",
                                "/refresh-tokens/" + second.path("refreshToken").asText(),
                                "",
                                "")
                        .status())
                .isEqualTo(204);
        assertRefused(refresh(second), 401, "004");
    }

    @Test
    void loggingOutEverywhereEndsOnlyThatUsersTokens() {
        JsonNode laptop = attributes(logIn("vic", PASSWORD));
        String admin = accessToken("ada");

        assertThat(call("DELETE", "/refresh-tokens/mine", "", accessToken("vic"))
                        .status())
                .isEqualTo(204);

        assertRefused(call("GET", "/v1/keys", "", laptop.path("accessToken").asText()), 401, "001");
        assertRefused(refresh(laptop), 401, "004");
        assertThat(call("GET", "/v1/keys", "", admin).status()).isEqualTo(200);
        assertThat(call("GET", "/v1/keys", "", accessToken("vic")).status()).isEqualTo(200);
        assertRefused(call("DELETE", "/refresh-tokens/mine", "", shop.secretKey), 403, "802");
    }

    @Test
    void oauthClientsLogInAndRefreshWithAForm() {
        String form = "grant_type=password&client_id=x&username=ada&password=";

        Answer granted = call("POST", "/token/", form + URLEncoder.encode(PASSWORD, UTF_8), "");
        Answer renewed =
                call("POST", "/token", "grant_type=refresh_token&refresh_token=" + granted.at("/refresh_token"), "");

        assertThat(search("", renewed.at("/access_token")).status()).isEqualTo(200);
        Answer refused = call("POST", "/token", form + "wrong", "");
        assertRefused(refused, 401, "003");
        assertThat(refused.json().path("error").asText()).isEqualTo("invalid_grant");
    }

    @Test
    void throttleSaysHowLongToWaitAndNothingOfWhoExists() {
        String device = attributes(logIn("ada", PASSWORD)).path("deviceToken").asText();
        for (int n = 0; n < 9; n++) {
            Answer known = logIn("ada", "wrong");
            assertRefused(known, n < 8 ? 401 : 429, "003");
            assertThat(logIn("no body", "wrong").response()).isEqualTo(known.response());
        }

        assertThat(logIn("ada", PASSWORD).header("retry-after")).isEqualTo("5");
        assertThat(logIn("vic", PASSWORD).status()).isEqualTo(201);
        assertThat(logIn("ada", PASSWORD + "','deviceToken':'" + device).status())
                .isEqualTo(201);
        shop.clock.advance(Duration.ofSeconds(5));
        assertThat(logIn("ada", PASSWORD).status()).isEqualTo(201);
    }

    @Test
    void malformedLoginsAreRefusedWithTheFieldAtFault() {
        for (String body : List.of(
                "",
                "{",
                "{'data':[]}",
                "{'data':{'type':'carts','attributes':{'username':'a','password':'b'}}}",
                "{'data':{'attributes':{'username':7,'password':'b'}}}",
                "{'data':{'attributes':{'username':'a','password':'" + "x".repeat(1025) + "'}}}")) {
            assertRefused(call("POST", "/access-tokens", body, ""), 422, "901");
            assertRefused(call("POST", "/refresh-tokens", body, ""), 422, "901");
        }
        for (String form :
                List.of("", "grant_type=client_credentials", "grant_type=password&username=a", "a=%zz", "a=1&a=2")) {
            assertRefused(call("POST", "/token", form, ""), 422, "901");
        }
    }

    @Test
    void outageDuringALoginNamesTheBucketOnlyInTheLog() {
        shop.cutOffStore();

        Answer answer = logIn("ada", PASSWORD);

        assertRefused(answer, 503, "503");
        assertThat(answer.response().getBody()).doesNotContain("hidden-bucket");
        assertThat(problems).singleElement().asString().contains("hidden-bucket");
    }

    @Test
    void keyIsShownOnceWorksAtOnceAndStopsWhenRevoked() {
        assertThat(shop.get("/v1/search").status()).isEqualTo(200);
        JsonNode made = call("POST", "/v1/keys", "{'kind':'secret'}", shop.secretKey)
                .json()
                .path("data");
        String key = made.path("key").asText();
        String path = "/v1/keys/" + made.path("id").asText();

        assertThat(shop.get("/v1/search", key).status()).isEqualTo(200);
        assertThat(call("GET", path, "", key).json().path("data").fieldNames())
                .toIterable()
                .containsExactly("id", "kind", "created_at");
        assertThat(call("GET", "/v1/keys", "", key).json().path("data")).hasSize(2);
        assertThat(call("DELETE", path, "", shop.secretKey).status()).isEqualTo(204);
        assertRefused(call("GET", path, "", key), 401, "001");
        assertRefused(call("DELETE", path, "", shop.secretKey), 404, "007");
        assertRefused(call("POST", "/v1/keys", "{}", shop.secretKey), 422, "901");
        assertRefused(call("POST", "/v1/keys", "{'data':{'kind':'master'}}", shop.secretKey), 422, "901");
    }

    private Answer logIn(String name, String password) {
        String attributes = "{'username':'" + name + "','password':'" + password + "'}";
        return call("POST", "/access-tokens", "{'data':{'type':'access-tokens','attributes':" + attributes + "}}", "");
    }

    private Answer refresh(JsonNode granted) {
        String attributes = "{'refreshToken':" + granted.path("refreshToken") + "}";
        return call(
                "POST", "/refresh-tokens", "{'data':{'type':'refresh-tokens','attributes':" + attributes + "}}", "");
    }

    private String accessToken(String name) {
        return attributes(logIn(name, PASSWORD)).path("accessToken").asText();
    }

    private Answer search(String query, String bearer) {
        return shop.send(
                TestingEvents.event("GET", "/v1/search?" + query, null, Map.of("authorization", "Bearer " + bearer)));
    }

    private Answer call(String method, String target, String body, String bearer) {
        var answer = new Answer(writes.handleRequest(
                TestingEvents.event(
                        method, target, body.replace('\'', '"'), Map.of("authorization", "Bearer " + bearer)),
                null));
        assertThat(answer.header("access-control-allow-origin")).isNull();
        return answer;
    }

    private static JsonNode attributes(Answer answer) {
        assertThat(answer.status()).as(answer.response().getBody()).isEqualTo(201);
        return answer.json().at("/data/attributes");
    }

    private static void assertRefused(Answer answer, int status, String code) {
        assertThat(answer.status() + " " + answer.json().at("/errors/0/code").asText())
                .as(answer.response().getBody())
                .isEqualTo(status + " " + code);
    }
}
