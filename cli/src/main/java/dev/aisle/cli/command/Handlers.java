package dev.aisle.cli.command;

import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;

/** The deployed handlers, set up to run in this process. */
final class Handlers {
    private Handlers() {}

    /** The caller closes the handler. */
    static SearchHandler search(Shell shell, ObjectStore store, Scratch scratch) throws IOException {
        Log log = Log.problemsOnly(shell::warn);
        return new SearchHandler(store, shell.clock(), log, scratch.folder("publications"));
    }

    /** The caller closes the handler. */
    static WriteHandler write(Shell shell, ObjectStore store, Scratch scratch) throws IOException {
        return new WriteHandler(store, shell.clock(), Log.problemsOnly(shell::warn), scratch.folder("managed"));
    }
}
