package dev.aisle.functions.products;

import static dev.aisle.functions.http.TestingEvents.event;
import static dev.aisle.functions.products.TestingStockroom.PRODUCTS;
import static dev.aisle.functions.products.TestingStockroom.body;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.pending.Change;
import dev.aisle.store.testing.Race;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class RacingWritesTest extends StockroomTest {
    @Test
    void oneOfManyFunctionsCreatesARecord() throws Exception {
        List<WriteHandler> functions = List.of(shop.handler, shop.anotherFunction(), shop.anotherFunction());

        List<Integer> statuses = Race.run(
                6,
                n -> functions
                        .get(n % 3)
                        .answerTrusted(event("POST", PRODUCTS, body("{'product_id': 'race'}"), Map.of()))
                        .getStatusCode());

        assertThat(statuses).containsExactlyInAnyOrder(201, 400, 400, 400, 400, 400);
    }

    @Test
    void aWriteThatLosesItsNumberIsCheckedAgain() {
        var once = new AtomicBoolean();
        shop.store.before(call -> {
            if (call.startsWith("create ") && !once.getAndSet(true)) {
                shop.log.append(new Change.Edits(List.of(new Edit.Remove("lamp").json())));
            }
        });

        assertThat(shop.write("PATCH", "/lamp", "{'rating': 5}").outcome()).isEqualTo("404 1303");
    }

    @Test
    void threadsOfOneFunctionTakeTurnsAndReadNoEntryTwice() throws Exception {
        shop.build();
        shop.store.takeCalls();

        Race.run(6, n -> shop.write("PATCH", "/lamp", "{'field" + n + "': true}"));

        List<String> calls = shop.store.takeCalls();
        assertThat(calls).filteredOn(call -> call.startsWith("create ")).hasSize(6);
        assertThat(calls).filteredOn(call -> call.contains("/changes/")).doesNotHaveDuplicates();
        assertThat(shop.get("/lamp").data().get(0)).hasSize(5 + 6);
    }

    @Test
    void aPublicationThatVanishesIsReplacedByTheNext() throws IOException {
        shop.build();
        shop.log.append(new Change.Edits(List.of(new Edit.Remove("rug").json())));
        var once = new AtomicBoolean();
        shop.store.before(call -> {
            if (call.startsWith("open ") && !once.getAndSet(true)) {
                shop.build();
                throw new MissingObjectException("the store", new ObjectKey("a/file"));
            }
        });

        assertThat(shop.get("").ids()).containsExactly("lamp", "tee-s", "tee-m");
    }

    @Test
    void aWriteIsNotAcknowledgedWhileTheStoreFails() {
        shop.store.before(call -> {
            if (call.startsWith("create ")) {
                throw new IOException("the bucket is unreachable");
            }
        });

        assertThat(shop.write("PUT", "/new", "{'title': 'New'}").status()).isEqualTo(503);
        assertThat(shop.get("/new").status()).isEqualTo(404);
    }
}
