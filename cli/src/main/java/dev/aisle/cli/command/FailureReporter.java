package dev.aisle.cli.command;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.cli.terminal.ClosedPipeException;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.functions.service.ServiceException;
import dev.aisle.store.object.TemporaryFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import picocli.CommandLine.ExitCode;

/** Tells the user why something failed, in one line. The stack trace follows only if {@code AISLE_DEBUG} is set. */
record FailureReporter(Shell shell) {

    /** Returns the exit status. */
    int report(Throwable failure) {
        if (!(failure instanceof ClosedPipeException)) shell.terminal().error(describe(failure));
        if (shell.environment().containsKey("AISLE_DEBUG")) {
            var trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().forEach(shell::note);
        }
        return ExitCode.SOFTWARE;
    }

    private String describe(Throwable failure) {
        Optional<IOException> full = TemporaryFolder.of(shell.environment()).explain(failure);
        if (full.isPresent()) return String.valueOf(full.get().getMessage());
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "ran out of memory; allow more, for example with AISLE_JAVA_OPTS=-Xmx2g";
            }
        }
        return switch (failure) {
            case NoSuchFileException e -> e.getFile() + " does not exist; check the path";
            case AccessDeniedException e -> e.getFile() + " may not be used; check its permissions";
            case UncheckedIOException e when e.getCause() != null -> describe(e.getCause());
            case Exception e when isForUsers(e) && e.getMessage() != null -> e.getMessage();
            default -> "failed unexpectedly (" + failure + "); set AISLE_DEBUG=1 to see where";
        };
    }

    private static boolean isForUsers(Exception e) {
        return e instanceof IOException
                || e instanceof CommandFailure
                || e instanceof ServiceException
                || e instanceof BadFileException
                || e instanceof InvalidInputException;
    }
}
