package dev.aisle.cli.command;

import dev.aisle.store.object.FolderTree;
import dev.aisle.store.object.TemporaryFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder, under {@code TMPDIR} if that is set. It goes when closed, or when a signal ends the process. */
final class Scratch implements AutoCloseable {
    /** After a signal, a build's threads still add files for a moment. */
    private static final int REMOVAL_ATTEMPTS = 20;

    private final Shell shell;
    private final Path path;
    private final Thread onSignal = new Thread(this::remove, "remove scratch");

    Scratch(Shell shell) {
        this.shell = shell;
        Path parent = TemporaryFolder.of(shell.environment()).path();
        try {
            path = Files.createTempDirectory(parent, "aisle-");
        } catch (IOException e) {
            throw new CommandFailure("cannot make a temporary folder in " + parent + "; set TMPDIR to another", e);
        }
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    Path path() {
        return path;
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(path.resolve(name));
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            return; // The hook is removing the folder.
        }
        remove();
    }

    private void remove() {
        for (int attempt = 1; Files.exists(path); attempt++) {
            try {
                FolderTree.delete(path);
            } catch (IOException e) {
                if (attempt < REMOVAL_ATTEMPTS) continue;
                shell.warn("could not remove " + path + " (" + e.getMessage() + "); delete it by hand");
                return;
            }
        }
    }
}
