package dev.aisle.store.pending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.testing.ObservedStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxImportTest {
    private static final int ITEMS = 5000;

    @TempDir
    Path folder;

    @Test
    void importThatStoppedGoesOnWhereItWasAndKeepsItsOrder() throws IOException {
        var store = new ObservedStore(ObjectStores.folder(folder.resolve("store")));
        var uploads = new AtomicInteger();
        store.before(call -> {
            if (call.startsWith("upload") && uploads.incrementAndGet() == 2) {
                throw new IOException("the network is down");
            }
        });

        assertThatIOException().isThrownBy(() -> post(store, 1));
        assertThat(post(store, 2)).isEqualTo(InboxImport.Outcome.COMPLETED);
        assertThat(post(store, 3)).isEqualTo(InboxImport.Outcome.REPEATED);

        Inbox inbox = Inbox.of(store, IndexName.DEFAULT);
        List<ObjectPage.Item> entries = inbox.list(100);
        assertThat(entries).hasSize(3).allMatch(entry -> entry.size() < 3 << 20);
        assertThat(inbox
                        .read(entries.stream().map(ObjectPage.Item::key).toList(), damage -> {
                            throw new AssertionError(damage);
                        })
                        .stream()
                        .flatMap(entry -> entry.items().stream())
                        .map(item -> item.path("n").asInt())
                        .toList())
                .isEqualTo(IntStream.range(0, ITEMS).boxed().toList());
    }

    private InboxImport.Outcome post(ObjectStore store, long second) throws IOException {
        var staged = new InboxImport(
                store, IndexName.DEFAULT, Files.createTempDirectory(folder, "staged"), Instant.ofEpochSecond(second));
        for (int n = 0; n < ITEMS; n++) {
            staged.add(JsonNodeFactory.instance.objectNode().put("n", n).put("text", "é".repeat(500)));
        }
        return staged.post(false, _ -> {});
    }
}
