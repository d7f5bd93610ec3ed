package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.log.Log;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Adds a write function to each test's shop. In what is sent, single quotes stand for double. */
abstract class ManagedShopTest extends ShopTest {
    static final String INDEX = "/v1/indexes/products";

    WriteHandler writes;

    @BeforeEach
    void openWriteFunction() throws IOException {
        writes = new WriteHandler(shop.store, shop.clock, Log.problemsOnly(_ -> {}), root.resolve("writes"));
    }

    @AfterEach
    void closeWriteFunction() throws IOException {
        writes.close();
    }

    static JsonNode json(String text) {
        return Answer.parse(text.replace('\'', '"'));
    }

    Answer manage(String method, String target, String body) {
        return manage(method, target, body, "");
    }

    Answer manage(String method, String target, String body, String ifMatch) {
        var headers = Map.of("x-api-key", shop.secretKey, "if-match", ifMatch);
        return new Answer(
                writes.handleRequest(TestingEvents.event(method, target, body.replace('\'', '"'), headers), null));
    }

    List<Change> logged() throws IOException {
        return new ChangeLog(shop.folder, IndexName.DEFAULT, shop.clock)
                .backlog(null).pending().stream().map(LogEntry::change).toList();
    }

    static void assertRefused(Answer answer, int status, String detailStart) {
        assertThat(answer.status()).as(answer.response().getBody()).isEqualTo(status);
        assertThat(answer.json().at("/errors/0/detail").asText()).startsWith(detailStart);
    }
}
