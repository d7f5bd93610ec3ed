package dev.aisle.bench;

import dev.aisle.cli.terminal.TextTable;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParentCommand;

/** A subcommand of {@link Bench}. */
abstract class Benchmark implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    Bench bench;

    /** The options do not make sense. */
    static final class UsageException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UsageException(String message) {
            super(message);
        }
    }

    /** Measures, and prints the results. */
    abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run();
        bench.terminal.flush();
        return ExitCode.OK;
    }

    /** Refuses the options unless they meet a condition. */
    static void require(boolean condition, String problem) {
        if (!condition) throw new UsageException(problem);
    }

    final Shop newShop() throws IOException {
        return new Shop(bench.aisle);
    }

    final void print(TextTable table) throws IOException {
        table.printTo(bench.terminal);
    }
}
