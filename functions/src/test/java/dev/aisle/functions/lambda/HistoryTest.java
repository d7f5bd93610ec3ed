package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class HistoryTest extends ManagedShopTest {
    private static final String PUBLICATIONS = INDEX + "/publications";

    @Test
    void comparesSettingsAndCountsProducts() throws IOException {
        // In UTF-16 the emoji sorts before the full-width letter, and in UTF-8 after it.
        shop.publish(List.of(lamp("a", 1), lamp("b", 1), lamp("Ａ", 1), lamp("😀", 1)));
        shop.publish("products", "{\"currency\": \"EUR\"}", List.of(lamp("b", 1), lamp("c", 1), lamp("😀", 2)));

        assertThat(manage("GET", PUBLICATIONS, "").json().findValuesAsText("products"))
                .containsExactly("3", "4");
        assertThat(manage("GET", PUBLICATIONS + "/compare?from=1&to=2", "").json())
                .isEqualTo(json("""
                {'differences': [{'path': 'currency', 'from': null, 'to': 'EUR', 'sentence': 'Set the currency to “EUR”'}],
                 'products': {'added': 1, 'removed': 2, 'changed': 1}}"""));
    }

    @Test
    void sameFilesAreNotFetched() throws IOException {
        shop.publish("products", shop.publish(TestingShop.CATALOG).contents());

        assertThat(manage("GET", PUBLICATIONS + "/compare?from=2&to=1", "").at("/products/changed"))
                .isEqualTo("0");
        assertThat(shop.store.takeCalls()).noneMatch(call -> call.startsWith("open"));
    }

    @Test
    void reactivationAndRecoveryAreLoggedAndBadRequestsAreNot() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, TestingShop.CATALOG);

        assertRefused(manage("POST", PUBLICATIONS + "/2/reactivate", ""), 404, "publication");
        assertRefused(manage("POST", PUBLICATIONS + "/99999999999999999999/reactivate", ""), 404, "publication");
        assertRefused(manage("POST", PUBLICATIONS + "/1/reactivate", "{'with_catalog': 1}"), 422, "with_catalog");
        assertRefused(manage("GET", PUBLICATIONS + "/compare?from=1&to=2", ""), 404, "to");
        assertRefused(manage("GET", PUBLICATIONS + "/compare?from=x&to=1", ""), 422, "from");
        assertRefused(manage("GET", PUBLICATIONS + "/compare?from=1", ""), 422, "to");
        assertRefused(manage("PUT", INDEX + "/recovery", "{}"), 422, "active");
        assertRefused(manage("PUT", "/v1/indexes/other/recovery", "{'active': true}"), 404, "index");
        manage("POST", PUBLICATIONS + "/1/reactivate", "{'with_catalog': true}");
        manage("PUT", INDEX + "/recovery", "{'active': true}");

        assertThat(logged())
                .containsExactly(new Change.Reactivate(1, json(TestingShop.PUBLIC), true), new Change.Recovery(true));
    }

    @Test
    void recoveryDropsDictionariesAndCampaignsButNoAccessRule() throws IOException {
        Contents normal = shop.publish("products", """
                {"access": "public", "allowed_filters": ["color"], "synonyms": [["mug", "beaker"]],
                 "scopes": {"red": {"fq": "color:Red"}}, "campaigns": [{"hide": ["s2"]}]}""", TestingShop.CATALOG).contents();
        shop.publish("products", new Contents(normal.files(), normal.settings(), 3, 3, 0, null, true, null, Map.of()));

        assertThat(shop.get("/v1/search?q=beaker", "").ids()).isEmpty();
        assertThat(shop.get("/v1/search?scope=red", "").ids()).containsExactlyInAnyOrder("s2", "m1");
        assertThat(shop.get("/v1/search?fq=brand:Tarn", "").status()).isEqualTo(403);
        assertThat(shop.get("/v1/search?q=mug", "").json().findValue("cost")).isNull();
        assertThat(manage("POST", INDEX + "/preview", "{'q': 'beaker'}").ids()).containsExactly("m1");
    }

    @Test
    void readerWhoseFilesAreCleanedUpFollowsThePointerAtOnce() throws IOException {
        Contents replaced = shop.publish(TestingShop.lamps("a", 1)).contents();
        var once = new AtomicBoolean();
        shop.store.before(call -> {
            if (call.startsWith("open") && !once.getAndSet(true)) {
                Contents next = shop.publish(TestingShop.lamps("b", 1)).contents();
                for (PublishedFile file : replaced.files()) {
                    if (next.files().stream().noneMatch(kept -> kept.sha256().equals(file.sha256()))) {
                        shop.folder.delete(StoreLayout.file(IndexName.DEFAULT, file));
                    }
                }
            }
        });

        assertThat(shop.get("/v1/search").ids()).containsExactly("b0");
        assertThat(shop.logLines("WARN")).isEmpty();
    }

    private static String lamp(String id, int price) {
        return "{\"product_id\": \"" + id + "\", \"title\": \"Lamp\", \"sale_price\": " + price + "}";
    }
}
