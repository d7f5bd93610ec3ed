package dev.aisle.cli.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParentCommand;

/** A command directly under {@code aisle} that has no subcommands. It exits with 0 unless it throws. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    AisleCommand aisle;

    @SuppressWarnings("NullAway.Init") // It is set before run is called.
    Shell shell;

    abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        shell = aisle.shell;
        run();
        return ExitCode.OK;
    }
}
