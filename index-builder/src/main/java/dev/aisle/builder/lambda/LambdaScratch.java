package dev.aisle.builder.lambda;

import dev.aisle.store.object.FolderTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** After a timeout or a crash Lambda starts a new process but keeps {@code /tmp}, with the dead build's files in it. */
final class LambdaScratch {
    private LambdaScratch() {}

    /** Removes whatever the folder holds, and returns it. */
    static Path emptied(Path folder) throws IOException {
        FolderTree.delete(folder);
        return Files.createDirectories(folder);
    }
}
