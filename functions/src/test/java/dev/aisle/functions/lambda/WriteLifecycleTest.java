package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.log.Log;
import dev.aisle.store.keys.KeyKind;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WriteLifecycleTest extends ShopTest {
    private static final String PRODUCTS = "/v1/indexes/products/products";

    private WriteHandler writer;

    @BeforeEach
    void start() throws IOException {
        shop.publish(TestingShop.CATALOG);
        writer = new WriteHandler(shop.store, shop.clock, Log.problemsOnly(_ -> {}), shop.scratch);
    }

    @AfterEach
    void stop() throws IOException {
        writer.close();
    }

    @Test
    void theSnapshotHoldsTheFilesAndHasWrittenNothing() throws Exception {
        writer.hooks().beforeCheckpoint(null);
        assertThat(shop.store.takeCalls()).endsWith("reconnect").noneMatch(call -> call.matches("(create|replace) .*"));

        writer.hooks().afterRestore(null);
        assertThat(list(shop.secretKey).at("/total")).isEqualTo("3");
        assertThat(shop.store.takeCalls())
                .startsWith("reconnect", "read keys.json")
                .noneMatch(call -> call.startsWith("open "));
    }

    @Test
    void theFirstAnswerAfterARestoreIsUpToDateEvenIfTheClockStoodStill() throws Exception {
        assertThat(list(shop.secretKey).status()).isEqualTo(200);
        writer.hooks().beforeCheckpoint(null);
        shop.publish(TestingShop.lamps("new", 1));
        shop.keys.revoke(shop.keys.list().getFirst().id());
        String newKey = shop.keys.create(KeyKind.SECRET);

        writer.hooks().afterRestore(null);

        assertThat(list(shop.secretKey).status()).isEqualTo(401);
        assertThat(list(newKey).at("/data/0/product_id")).isEqualTo("new0");
    }

    @Test
    void aSnapshotCanBeTakenDuringAnOutage() throws Exception {
        shop.cutOffStore();
        writer.hooks().beforeCheckpoint(null);
        shop.restoreStore();
        writer.hooks().afterRestore(null);

        assertThat(list(shop.secretKey).at("/total")).isEqualTo("3");
    }

    private Answer list(String key) {
        return new Answer(
                writer.handleRequest(TestingEvents.event("GET", PRODUCTS, null, Map.of("x-api-key", key)), null));
    }
}
