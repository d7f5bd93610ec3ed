package dev.aisle.builder.build.context;

import dev.aisle.store.object.FolderTree;
import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A temporary folder that is deleted when it is closed, or when the process is told to end, as by Ctrl-C. */
public final class Workspace implements Closeable {
    private static final System.Logger LOG = System.getLogger(Workspace.class.getName());

    private final Path directory;
    private final Thread onExit = Thread.ofPlatform().name("workspace-removal").unstarted(this::remove);

    public Workspace(Path parent) throws IOException {
        try {
            directory = Files.createTempDirectory(Files.createDirectories(parent), "aisle-build-");
        } catch (IOException e) {
            throw new IOException(
                    "cannot make a working folder in " + parent + "; make it writable, or free some space", e);
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Path directory() {
        return directory;
    }

    /** Never throws, because the build may have published by now and must still report that. */
    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException e) {
            LOG.log(Level.DEBUG, "the process is ending, and the hook finds nothing left to remove", e);
        }
    }

    private synchronized void remove() {
        // Renamed first, so that threads that are still running cannot add files while it is being deleted.
        Path doomed = directory.resolveSibling(directory.getFileName() + ".removed");
        try {
            FolderTree.delete(Files.move(directory, doomed));
        } catch (NoSuchFileException e) {
            LOG.log(Level.DEBUG, "the folder is gone already", e);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "cannot remove {0} ({1}); delete it by hand", doomed, e.getMessage());
        }
    }
}
