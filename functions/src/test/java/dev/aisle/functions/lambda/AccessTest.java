package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.functions.http.TestingEvents;
import dev.aisle.store.keys.KeyKind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessTest extends ShopTest {
    @BeforeEach
    void publish() throws IOException {
        shop.publish("products", "{\"private_fields\": [\"cost\"]}", TestingShop.CATALOG);
    }

    @Test
    void keyMayComeInAnyOfThreePlaces() throws IOException {
        String key = shop.keys.create(KeyKind.PUBLISHABLE);
        assertThat(List.of(
                        shop.get("/v1/search", key),
                        shop.send(TestingEvents.event("POST", "/v1/search?api_key=" + key, "{}", Map.of())),
                        shop.send(TestingEvents.event(
                                "GET", "/v1/search", null, Map.of("authorization", "bearer " + key)))))
                .allSatisfy(answer -> assertThat(answer.ids()).hasSize(3));
    }

    @Test
    void onlyASecretKeyOrTheProcessItselfIsTrusted() throws IOException {
        String publishable = shop.keys.create(KeyKind.PUBLISHABLE);
        var keyless = TestingEvents.event("GET", "/v1/search?q=mug", null, Map.of());
        assertThat(shop.get("/v1/search?q=mug").at("/products/0/cost")).isEqualTo("3");
        assertThat(new Answer(shop.handler.answerTrusted(keyless)).at("/products/0/cost"))
                .isEqualTo("3");
        assertThat(shop.get("/v1/search?q=mug", publishable)
                        .json()
                        .at("/products/0")
                        .fieldNames())
                .toIterable()
                .contains("title")
                .doesNotContain("cost");
    }

    @Test
    void publicIndexNeedsNoKeyButRefusesAWrongOne() throws IOException {
        shop.publish("open", TestingShop.PUBLIC, TestingShop.CATALOG);
        assertThat(shop.get("/v1/search?engine_id=open", "").ids()).hasSize(3);
        shop.get("/v1/search?engine_id=open", shop.secretKey + "x").assertRefused(401, "001", "api_key =>");
        shop.get("/v1/search", "").assertRefused(401, "002", "api_key =>");
    }

    @Test
    void withoutAValidKeyPrivateDamagedAndAbsentIndexesLookAlike() throws IOException {
        shop.damage("damaged", shop.publish("damaged", "{}", TestingShop.CATALOG));
        for (int outage = 0; outage < 2; outage++) {
            for (String key : List.of("", "pk_0_0")) {
                var absent = shop.get("/v1/search?engine_id=absent", key).response();
                assertThat(absent.getStatusCode()).isEqualTo(401);
                assertThat(shop.get("/v1/search?engine_id=products", key).response())
                        .isEqualTo(absent);
                assertThat(shop.get("/v1/search?engine_id=damaged", key).response())
                        .isEqualTo(absent);
            }
            shop.cutOffStore();
            shop.pause();
        }
    }

    @Test
    void indexMadePrivateClosesEvenIfThatPublicationIsDamaged() throws IOException {
        shop.publish("open", TestingShop.PUBLIC, TestingShop.CATALOG);
        assertThat(shop.get("/v1/search?engine_id=open", "").status()).isEqualTo(200);
        shop.damage("open", shop.publish("open", "{}", TestingShop.CATALOG));
        shop.pause();
        shop.get("/v1/search?engine_id=open", "").assertRefused(401, "002", "api_key =>");
    }

    @Test
    void keysStartAndStopWorkingWithinTwoSeconds() throws IOException {
        assertThat(shop.get("/v1/search").status()).isEqualTo(200);
        String next = shop.keys.create(KeyKind.SECRET);
        shop.keys.revoke(shop.keys.list().getFirst().id());
        shop.pause();
        shop.get("/v1/search").assertRefused(401, "001", "api_key =>");
        assertThat(shop.get("/v1/search", next).status()).isEqualTo(200);
    }

    @Test
    void inventedNamesAndKeysCostOneCallEachInterval() {
        for (int n = 0; n < 500; n++) {
            shop.get("/v1/search?engine_id=guess" + n);
            shop.get("/v1/search?engine_id=other" + n, "");
            shop.get("/v1/search", "pk_" + n + "_0");
        }
        assertThat(shop.store.takeCalls()).containsExactly("read keys.json", "folders indexes");
    }
}
