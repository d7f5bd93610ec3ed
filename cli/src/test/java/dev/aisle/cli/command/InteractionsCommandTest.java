package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.request.Person;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InteractionsCommandTest extends ShellTest {
    private static final String BOUGHT = """
            {"type": "checkout", "user_id": "17850", "product_ids": ["a", "b"], "timestamp": "2024-03-25T08:26:00Z"}
            """;

    @Test
    void nextBuildRanksByWhatWasImported() throws IOException {
        shell.run("build", shell.file("feed.csv", "product_id,title\nb,Red Lamp\nc,Blue Lamp\nd,Green Lamp\n"))
                .succeeded();
        Path orders = shell.file("orders.csv", "Customer,SKU\nada,c\nbob,c\ncy,d\n");

        TestingShell.Result imported = shell.run("interactions", orders);
        shell.run("build").succeeded();

        assertThat(imported.succeeded()).contains("Imported 3 interactions", "aisle build");
        assertThat(imported.err()).contains("Customer → user_id", "taken for a checkout", "count as of now");
        assertThat(shell.run("search", "lamp", "--json").json().findValuesAsText("product_id"))
                .containsExactly("c", "d", "b");
        assertThat(shell.temporary).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type,user_id,product_ids,timestamp\ncheckout,17850,a|b,2024-03-25T08:26:00Z\n",
                "Event;Customer ID;SKUs;Date\nPurchase;17850.0;a, b;25.03.2024 08:26\n",
                "Orders in March\n\nInvoiceNo\tCustomerID\tStockCode\tDate\tTime\tTotal\n7\t17850\t['a', 'b']\t3/25/2024\t8:26 AM\t19.90\n",
                "customer,sku,day\n17850,a|b,45376.351389\n",
                "event_name,user,items,ts\nOrder Completed,17850,\"[\"\"a\"\",\"\"b\"\"]\",1711355160\n",
                "[{\"event\": \"purchase\", \"userId\": 17850, \"sku\": \"a;b\", \"time\": 1711355160000}]",
                "{\"engine_id\": \"products\", \"data\": [" + BOUGHT + "]}",
                "{\"customer\": {\"id\": 17850}, \"line_items\": [{\"sku\": \"a\"}, {\"sku\": \"b\"}], \"created_at\": \"2024-03-25 09:26:00 +0100\"}"
            })
    void everyFormGivesTheSameInteraction(String content) throws IOException {
        shell.run("interactions", shell.file("history", content), "--strict").succeeded();

        assertThat(logged())
                .containsExactly(new LogItem.Acted(
                        new Person(Person.Kind.USER, "17850").key(),
                        new Interaction(
                                Action.CHECKOUT,
                                List.of("a", "b"),
                                Instant.parse("2024-03-25T08:26:00Z"),
                                "",
                                -1,
                                0,
                                List.of(),
                                0,
                                content.contains("19.90") ? 19.9 : 0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order id,sku,order total\n1,a,30\n2,a,30\n1,b,30\n",
                "customer;date;sku;total\nada;2024-03-25;a;30,00 €\nada;2024-03-25;b;30,00 €\nbob;2024-03-25;a;30 €\n",
                "order id,sku,total,line total\n1,a,60,20\n1,b,,40\n",
                "order id,sku,line total\n1,a,30\n1,b,30\n",
                "order id,sku,revenue\n1,a,10\n1,b,10\n1,c,30\n1,d,10\n2,a,free\n",
                "{\"event\": \"purchase\", \"userId\": 7, \"properties\": {\"sku\": \"a\", \"revenue\": 60}}"
            })
    void anOrdersTotalCountsOnce(String content) throws IOException {
        shell.run("interactions", shell.file("orders", content), "--strict").succeeded();

        assertThat(logged().stream()
                        .mapToDouble(
                                item -> ((LogItem.Acted) item).interaction().revenue())
                        .sum())
                .isEqualTo(60);
    }

    @Test
    void searchesKeepTheirKeywordsTotalsAndPositions() throws IOException {
        Path file = shell.file(
                "log.csv", "session,query,results,product,rank\ns1,Red  Lamp,\"1,200\",,\ns1,red lamp,,b,3\n");

        shell.run("interactions", file).succeeded();

        long visitor = new Person(Person.Kind.ANONYMOUS, "s1").key();
        assertThat(logged())
                .containsExactly(
                        new LogItem.Acted(
                                visitor,
                                new Interaction(Action.SEARCH, List.of(), null, "red lamp", 1200, 0, List.of())),
                        new LogItem.Acted(
                                visitor,
                                new Interaction(Action.CLICK, List.of("b"), null, "red lamp", -1, 3, List.of())));
    }

    @Test
    void badRowsAreNamedAndTheOthersKept() throws IOException {
        Path file = shell.file("history.jsonl", BOUGHT + """
                not JSON
                {"type": "click", "product_ids": ["a"]}
                {"user_id": "u", "product_ids": ["a"]}
                {"type": "click", "user_id": "u", "timestamp": "soon"}
                {"type": "click", "user_id": "u", "timestamp": "2999-01-01"}
                {"type": "checkout", "user_id": "u", "sku": "a", "quantity": -2}
                """);

        shell.run("interactions", file, "--strict").failed(1, "history.jsonl line 2");
        assertThat(logged()).isEmpty();
        TestingShell.Result result = shell.run("interactions", file, "--json");

        assertThat(result.json()).hasToString("{\"imported\":1,\"skipped\":6}");
        assertThat(result.err())
                .contains(
                        "line 2: the line is not a JSON object",
                        "line 3: user_id",
                        "line 4: type",
                        "line 5: timestamp",
                        "is in the future",
                        "line 7: quantity");
    }

    @Test
    void fileThatIsCutOffOrHoldsNothingImportsNothing() throws IOException {
        shell.run("interactions", shell.file("cut.jsonl", BOUGHT.repeat(30_000) + "{\"type\": \"cl"))
                .failed(1, "cut off");
        shell.run("interactions", shell.file("empty.jsonl", "")).failed(1, "holds no interaction");
        shell.run("interactions", shell.file("feed.csv", "sku,type\na,Lamp\n")).failed(1, "who acted");
        shell.run("interactions", "missing.csv").failed(1, "does not exist");

        assertThat(logged()).isEmpty();
    }

    @Test
    void sameInteractionsAreImportedOnceUnlessForced() throws IOException {
        shell.run("interactions", shell.file("history.jsonl", BOUGHT)).succeeded();
        Path copy = shell.file("copy.json", "[" + BOUGHT + "]");

        assertThat(shell.run("interactions", copy).err()).contains("imported before", "--force");
        assertThat(logged()).hasSize(1);
        shell.run("interactions", copy, "--force").succeeded();
        assertThat(logged()).hasSize(2);
    }

    private List<LogItem> logged() throws IOException {
        try (ObjectStore store = ObjectStores.folder(shell.store)) {
            Inbox inbox = Inbox.of(store, IndexName.DEFAULT);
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
}
