package dev.aisle.cli.command;

import dev.aisle.cli.terminal.TextTable;
import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "indexes", header = "List and delete indexes.")
record IndexesCommand(Shell shell) {

    @Command(name = "list", header = "List the indexes.")
    void list(@Mixin StoreOption location) throws IOException {
        try (ObjectStore store = location.open(shell)) {
            var table = new TextTable("NAME", "PUBLICATION", "PRODUCTS", "PENDING CHANGES");
            boolean any = false;
            for (IndexName index : Publications.indexes(store)) {
                Backlog backlog = new ChangeLog(store, index, shell.clock()).backlog(null);
                if (backlog.exists()) {
                    any = true;
                    Publication published = backlog.published();
                    int products = published == null ? 0 : published.contents().products();
                    Object number = published == null ? "none" : published.number();
                    table.add(index, number, products, backlog.pending().size());
                }
            }
            if (any) {
                table.printTo(shell.terminal());
            } else {
                shell.note(store.location() + " has no indexes; publish one with 'aisle build FEED'");
            }
        }
    }

    @Command(name = "delete", header = "Delete an index for good.")
    void delete(@Mixin StoreOption location, @Parameters(paramLabel = "NAME") IndexName index) throws IOException {
        try (ObjectStore store = location.open(shell)) {
            var deletion = new IndexDeletion(store, index, shell.clock());
            boolean existed = deletion.request();
            deletion.finish(); // Also for a deletion that was begun earlier, and interrupted.
            if (!existed) {
                throw new CommandFailure(
                        store.location() + " has no index named " + index + "; 'aisle indexes list' shows the names");
            }
            shell.note("Deleted index " + index + ".");
            warnOfWhatNamesIt(store, index);
        }
    }

    private void warnOfWhatNamesIt(ObjectStore store, IndexName index) throws IOException {
        if (IndexMapping.of(store).read().stream()
                .anyMatch(mapping -> mapping.index().equals(index))) {
            shell.warn("a mapping still sends searches to " + index
                    + ", and they get a 404; change it with PUT /v1/index-mappings");
        }
        for (ApiKey key : new Keys(store, shell.clock()).list()) {
            if (key.indexes() != null && key.reaches(index.value())) {
                shell.warn(
                        "key " + key.id() + " would reach a new index named " + index + "; revoke it if it should not");
            }
        }
    }
}
