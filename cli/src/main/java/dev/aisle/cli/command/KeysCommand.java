package dev.aisle.cli.command;

import dev.aisle.cli.terminal.TextTable;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "keys", header = "Create, list and revoke API keys.")
record KeysCommand(Shell shell) {

    @Command(name = "create", header = "Create a key and print it.")
    void create(
            @Mixin StoreOption location,
            @Option(names = "--kind", required = true, paramLabel = "KIND") KeyKind kind,
            @Option(names = "--name", paramLabel = "TEXT") @Nullable String name,
            @Option(names = "--index", arity = "1..*", paramLabel = "INDEX") @Nullable List<IndexName> only)
            throws IOException {
        List<IndexName> indexes = only == null ? List.of() : only;
        if (name != null && name.codePointCount(0, name.length()) > ApiKey.LONGEST_NAME) {
            throw new CommandFailure("--name must be at most " + ApiKey.LONGEST_NAME + " characters");
        }
        if (indexes.size() > ApiKey.MOST_INDEXES) {
            throw new CommandFailure("--index may name at most " + ApiKey.MOST_INDEXES + " indexes");
        }
        try (ObjectStore store = location.open(shell)) {
            for (IndexName index : indexes) {
                if (!new ChangeLog(store, index, shell.clock()).backlog(null).exists()) {
                    shell.warn("there is no index named " + index + " yet; the key will reach it once it is built");
                }
            }
            shell.print(
                    new Keys(store, shell.clock()).create(kind, name == null || name.isBlank() ? null : name, indexes));
        }
    }

    @Command(name = "list", header = "List the keys that are in force.")
    void list(@Mixin StoreOption location) throws IOException {
        try (ObjectStore store = location.open(shell)) {
            List<ApiKey> keys = new Keys(store, shell.clock()).list();
            if (keys.isEmpty()) {
                shell.note(store.location() + " has no keys; make one with 'aisle keys create'");
                return;
            }
            var table = new TextTable("ID", "KIND", "CREATED", "INDEXES", "NAME");
            for (ApiKey key : keys) {
                table.add(
                        key.id(),
                        key.kind(),
                        key.createdAt(),
                        key.indexes() == null ? "(all)" : String.join(",", key.indexes()),
                        Objects.requireNonNullElse(key.name(), ""));
            }
            table.printTo(shell.terminal());
        }
    }

    @Command(name = "revoke", header = "Revoke a key for good. It stops working within 10 seconds.")
    void revoke(@Mixin StoreOption location, @Parameters(paramLabel = "ID") String id) throws IOException {
        try (ObjectStore store = location.open(shell)) {
            // What was typed is not repeated, in case it is a whole key.
            if (!new Keys(store, shell.clock()).revoke(id)) {
                throw new CommandFailure(
                        store.location() + " has no key with that id; 'aisle keys list' shows the ids");
            }
            shell.note("Revoked key " + id + ".");
        }
    }
}
