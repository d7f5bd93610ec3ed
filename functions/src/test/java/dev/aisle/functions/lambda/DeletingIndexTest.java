package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeletingIndexTest extends ManagedShopTest {
    private static final String CLICK = "{'data': [{'type': 'click', 'anonymous_id': 'a', 'product_ids': ['s1']}]}";

    @BeforeEach
    void publishShop() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, TestingShop.CATALOG);
        assertThat(shop.get("/v1/search").ids()).hasSize(3);
    }

    @Test
    void managementGetsA404AtOnceAndAWarmSearchOnceTheBuilderHasRun() throws IOException {
        manage(
                "PUT",
                "/v1/index-mappings",
                "{'data': [{'source': '*', 'store': '*', 'locales': ['*'], 'index': 'products'}]}");
        assertThat(manage("POST", "/v1/interactions", CLICK).status()).isEqualTo(200);

        assertThat(manage("DELETE", INDEX, "").status()).isEqualTo(204);

        for (String path : List.of("", "/products", "/settings", "/publications", "/analytics")) {
            assertRefused(manage("GET", INDEX + path, ""), 404, "index");
        }
        assertRefused(manage("DELETE", INDEX, ""), 404, "index");
        assertRefused(manage("POST", INDEX + "/builds", ""), 404, "index");
        assertThat(manage("GET", "/v1/indexes", "").json().path("data")).isEmpty();
        assertThat(manage("GET", "/v1/index-mappings", "").at("/warnings/0")).contains("there is no index");

        finish("products");
        shop.get("/v1/search").assertRefused(404, "007", "engine_id");
        shop.get("/v1/search", "").assertRefused(401, "002", "api_key");
        assertRefused(manage("POST", "/v1/interactions", CLICK), 404, "engine_id");
    }

    @Test
    void aFunctionRestoredFromAnEarlierSnapshotGetsA404AtOnce() throws Exception {
        var deletion = new IndexDeletion(shop.folder, IndexName.DEFAULT, shop.clock);
        deletion.request();
        deletion.finish();

        shop.handler.hooks().afterRestore(null);

        shop.get("/v1/search").assertRefused(404, "007", "engine_id");
    }

    @Test
    void aNewIndexOfTheSameNameInheritsNothingAndKeepsItsOwnDraft() throws IOException {
        manage("PUT", INDEX + "/settings", "{'ignored_words': ['old']}");
        manage("DELETE", INDEX, "");

        manage("PUT", INDEX + "/products/b", "{'data': {'title': 'Bowl'}}");
        assertThat(manage("GET", INDEX + "/settings", "").json()).isEmpty();
        manage("PUT", INDEX + "/settings", "{'ignored_words': ['new']}");
        finish("products");

        assertThat(manage("GET", INDEX + "/products", "").json().findValuesAsText("product_id"))
                .containsExactly("b");
        assertThat(manage("GET", INDEX + "/settings", "").at("/ignored_words/0"))
                .isEqualTo("new");
        assertThat(shop.folder.read(SavedDraft.key(IndexName.DEFAULT, 0))).isEmpty();
    }

    @Test
    void aWriteThatADeletionOvertakesDoesNotBringTheIndexBack() {
        shop.store.before(call -> {
            if (call.startsWith("create")) {
                new IndexDeletion(shop.folder, IndexName.DEFAULT, shop.clock).request();
            }
        });

        assertRefused(manage("PUT", INDEX + "/products/b", "{'data': {'title': 'Bowl'}}"), 404, "index");
        assertRefused(manage("GET", INDEX, ""), 404, "index");
    }

    @Test
    void aFunctionThatMissedTheDeletionDoesNotServeTheOldIndexInPlaceOfADamagedNewOne() throws IOException {
        manage("DELETE", INDEX, "");
        Publication tombstone = finish("products");
        var publications = new Publications(shop.folder, IndexName.DEFAULT, shop.clock);
        publications.publish(tombstone, "feed", tombstone.manifest().contents());

        assertThat(shop.get("/v1/search").status()).isEqualTo(503);
    }

    @Test
    void theNameOfADeletedIndexIsAnAlgoliaReplicaAgain() throws IOException {
        shop.publish("products_price_asc", "{}", TestingShop.lamps("l", 1));
        manage("DELETE", "/v1/indexes/products_price_asc", "");
        finish("products_price_asc");

        assertThat(shop.send("POST", "/1/indexes/products_price_asc/query", "{}")
                        .at("/hits/0/objectID"))
                .isEqualTo("m1");
    }

    @Test
    void whatLooksLikeTheDeletionOfRecordsLeavesTheIndex() throws IOException {
        assertRefused(manage("DELETE", INDEX + "?id=s1", ""), 422, "id");
        assertRefused(manage("DELETE", INDEX + "/", ""), 422, "path");
        assertRefused(manage("DELETE", "/v1/indexes/other", ""), 404, "index");
        assertThat(logged()).isEmpty();
        assertThat(Publications.indexes(shop.folder)).containsExactly(IndexName.DEFAULT);
    }

    /** Does what the builder would, and lets the functions notice. */
    private Publication finish(String index) throws IOException {
        shop.pause();
        return new IndexDeletion(shop.folder, new IndexName(index), shop.clock)
                .finish()
                .orElseThrow();
    }
}
