package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Person;
import dev.aisle.functions.access.Credential;
import dev.aisle.functions.access.Scope;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.StoreChecks;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopedTokenTest extends ShopTest {
    @BeforeEach
    void publish() throws IOException {
        shop.publish(TestingShop.CATALOG);
    }

    @Test
    void filterBoundsEveryReadRouteAndMayUseAPrivateField() {
        String token = token("'fq':'cost:3'");

        assertThat(shop.get("/v1/search?fq=brand:*&include=s1", token).ids()).containsExactly("m1");
        assertThat(shop.get("/v1/search", token).at("/products/0/cost")).isEmpty();
        assertThat(shop.get("/v1/facets?api_key=" + token, "").at("/total")).isEqualTo("1");
        assertThat(shop.get("/v1/autocomplete?q=shi", token).json().at("/completions/title"))
                .isEmpty();
        assertThat(post("/v1/multi-search", "{'searches':[{}]}", token).at("/results/0/total"))
                .isEqualTo("1");
    }

    @Test
    void indexesOutsideTheClaimAreRefusedAlikeWhetherPublicOrAbsent() throws IOException {
        shop.publish("open", TestingShop.PUBLIC, TestingShop.CATALOG);
        String token = token("'indexes':['products']");

        assertThat(shop.get("/v1/search", token).ids()).hasSize(3);
        shop.get("/v1/search?engine_id=open", token).assertRefused(403, "802", "engine_id =>");
        assertThat(shop.get("/v1/search?engine_id=absent", token).response())
                .isEqualTo(shop.get("/v1/search?engine_id=open", token).response());
        shop.get("/v1/search", token("'indexes':[]")).assertRefused(403, "802", "engine_id =>");
        assertThat(post("/v1/multi-search", "{'searches':[{'engine_id':'open'},{}]}", token)
                        .at("/results/0/errors/0/code"))
                .isEqualTo("802");
    }

    @Test
    void tokenEndsAtItsExpiryAndWithItsKey() throws IOException {
        String token = token("'iat':1,'iss':'shop','role':'admin'");
        String lasting = Signatures.token(shop.secretKey, "{'exp':9999999999.5}");
        assertThat(shop.get("/v1/search", token).ids()).hasSize(3);

        shop.clock.advance(Duration.ofMinutes(10));
        shop.get("/v1/search", token).assertRefused(401, "001", "token => has expired");
        assertThat(shop.get("/v1/search", lasting).ids()).hasSize(3);

        shop.keys.revoke(ApiKey.idIn(shop.secretKey));
        shop.pause();
        shop.get("/v1/search", lasting).assertRefused(401, "001", "token =>");
    }

    @Test
    void malformedClaimIsRefusedNotIgnored() {
        for (String claim : List.of(
                "'fq':null",
                "'fq':' '",
                "'fq':['brand:Kiln']",
                "'fq':'brand:(Kiln'",
                "'fq':'brand:Kiln','fq':'*:*'",
                "'FQ':'brand:Kiln'",
                "'filters':'brand:Kiln'",
                "'index':'products'",
                "'indexes':'products'",
                "'indexes':null",
                "'indexes':[1]",
                "'user_id':7",
                "'user_id':''",
                "'userId':'u'",
                "'nbf':'soon'",
                "'nbf':9999999999")) {
            Answer answer = shop.get("/v1/search", token(claim));
            answer.assertRefused(401, "001", "token =>");
            assertThat(answer.response().getBody()).doesNotContain("Kiln");
        }
        for (String claims :
                List.of("{}", "[]", "", "{", "{'exp':'9999999999'}", "{'exp':1800000000000}", "{'exp':1e9999999999}")) {
            shop.get("/v1/search", Signatures.token(shop.secretKey, claims)).assertRefused(401, "001", "token =>");
        }
    }

    @Test
    void onlyHs256UnderASecretKeyVerifies() throws IOException {
        String publishable = shop.keys.create(KeyKind.PUBLISHABLE);
        String kid = "'kid':'" + ApiKey.idIn(shop.secretKey) + "'";
        String claims = "{'exp':9999999999}";
        String good = Signatures.token(shop.secretKey, claims);
        String[] parts = token("'fq':'brand:Kiln'").split("\\.", -1);

        for (String wrong : List.of(
                Signatures.token(publishable, claims),
                Signatures.token(publishable, "{'alg':'HS256'," + kid + "}", claims),
                Signatures.token(shop.secretKey, "{'alg':'HS256'}", claims),
                Signatures.token(shop.secretKey, "{'alg':'HS512'," + kid + "}", claims),
                Signatures.token(shop.secretKey, "{'alg':'ES256'," + kid + "}", claims),
                Signatures.token(shop.secretKey, "{'alg':'HS256','crit':['x'],'x':1," + kid + "}", claims),
                Signatures.token(shop.secretKey, "{'alg':'HS256','kid':7}", claims),
                Signatures.token(shop.secretKey, "null", claims),
                Signatures.token(shop.secretKey, "{'a':" + "[".repeat(9000), claims),
                Signatures.part("{'alg':'none'," + kid + "}") + "." + Signatures.part(claims) + ".",
                parts[0] + "." + Signatures.part(claims) + "." + parts[2],
                good + "!",
                good.substring(0, good.length() - 1) + (char) (good.charAt(good.length() - 1) + 1),
                "..",
                "a.b")) {
            shop.get("/v1/search", wrong).assertRefused(401, "001", "token =>");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/search?q=mug", "/v1/facets?q=mug", "/v1/autocomplete?q=mug"})
    void namingAUserNeedsTheirHashUnderAnySecretKey(String target) throws IOException {
        String publishable = shop.keys.create(KeyKind.PUBLISHABLE);
        assertThat(shop.get(target + "&anonymous_id=a1&user_id=", publishable).status())
                .isEqualTo(200);
        assertThat(shop.get(target + "&user_id=u1").status()).isEqualTo(200);
        String hash = Signatures.userHash(shop.keys.create(KeyKind.SECRET), "\u00fc1");

        assertThat(shop.get(target + "&user_id=%C3%BC1&user_hash=" + hash.toUpperCase(Locale.ROOT), publishable)
                        .status())
                .isEqualTo(200);
        for (String wrong : List.of("", "xyz", hash, Signatures.userHash(publishable, "u2"))) {
            shop.get(target + "&user_id=u2&user_hash=" + wrong, publishable).assertRefused(403, "802", "user_hash =>");
        }
    }

    @Test
    void tokensUserNeedsNoHashAndCannotBeSwapped() {
        String token = token("'user_id':'u1'");
        String other = "&user_id=u2&user_hash=" + Signatures.userHash(shop.secretKey, "u2");

        assertThat(shop.get("/v1/search?user_id=u1", token).status()).isEqualTo(200);
        shop.get("/v1/search?q=" + other, token).assertRefused(403, "802", "user_id =>");
        assertThat(shop.get("/v1/search?q=" + other, token("'fq':'*:*'")).status())
                .isEqualTo(200);
        shop.get("/v1/search?user_id=u2", token("'fq':'*:*'")).assertRefused(403, "802", "user_hash =>");
    }

    @Test
    void personFieldsAreCheckedInEachSearchOfABatchAndOnAPublicIndex() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, TestingShop.CATALOG);
        String hash = Signatures.userHash(shop.secretKey, "7");

        Answer batch = post(
                "/v1/multi-search",
                "{'searches':[{'user_id':7,'user_hash':'" + hash
                        + "'},{'user_id':'8'},{'user_id':[]},{'anonymous_id':'\\ud800'}]}",
                "");

        assertThat(batch.at("/results/0/total")).isEqualTo("3");
        assertThat(batch.json().findValuesAsText("code")).containsExactly("802", "901", "901");
    }

    @Test
    void callerCarriesTheVerifiedPerson() {
        var people = new ShopperAccess(new ServedKeys(shop.keys, StoreChecks.inline(shop.clock, shop.jsonLog())));
        var bound = new Credential(Credential.Level.SHOPPER, new Scope("brand:Kiln", null, "u1"), null);
        var secret = new Credential(Credential.Level.FULL, new Scope(null, null, null), null);
        ObjectNode body = Json.MAPPER.createObjectNode().put("anonymous_id", "a1");

        assertThat(people.take(bound, new RequestBuilder(body.deepCopy()), "products"))
                .isEqualTo(new Caller(false, "brand:Kiln", new Person(Person.Kind.USER, "u1")));
        assertThat(people.take(secret, new RequestBuilder(body.deepCopy()), "products")
                        .person())
                .isEqualTo(new Person(Person.Kind.ANONYMOUS, "a1"));
        assertThat(people.take(secret, new RequestBuilder(body.put("user_id", "u2")), "products")
                        .person())
                .isEqualTo(new Person(Person.Kind.USER, "u2"));
        assertThat(body).isEmpty();
    }

    @Test
    void newKeyWorksAtOnceButInventedOnesCostFewReads() throws IOException {
        assertThat(shop.get("/v1/search").status()).isEqualTo(200);
        assertThat(shop.get("/v1/search", shop.keys.create(KeyKind.PUBLISHABLE)).status())
                .isEqualTo(200);
        assertThat(shop.get("/v1/search", Signatures.token(shop.keys.create(KeyKind.SECRET), "{'exp':9999999999}"))
                        .status())
                .isEqualTo(200);
        shop.pause();
        shop.store.takeCalls();

        for (int n = 0; n < 100; n++) {
            shop.get("/v1/search", "pk_" + Keys.newId() + "_0").assertRefused(401, "001", "api_key =>");
        }

        assertThat(shop.store.takeCalls()).hasSize(5).containsOnly("read keys.json");
    }

    private String token(String claims) {
        return Signatures.token(
                shop.secretKey, "{'exp':" + (shop.clock.instant().getEpochSecond() + 600) + "," + claims + "}");
    }

    private Answer post(String path, String body, String key) {
        return shop.send(TestingEvents.event("POST", path, body.replace('\'', '"'), Map.of("x-api-key", key)));
    }
}
