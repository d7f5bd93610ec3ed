package dev.aisle.cli.command;

import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import picocli.CommandLine.Option;

/** The {@code --index} option. */
final class IndexOption {
    @Option(names = "--index", paramLabel = "INDEX")
    IndexName name = IndexName.DEFAULT;

    /** Fails if the index has no publication. */
    Publication published(Shell shell, ObjectStore store) throws IOException {
        return new Publications(store, name, shell.clock())
                .current()
                .orElseThrow(() -> new CommandFailure(
                        store.location() + " has no index named " + name + "; publish it with 'aisle build'"));
    }
}
