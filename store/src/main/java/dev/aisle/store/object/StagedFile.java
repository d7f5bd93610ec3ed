package dev.aisle.store.object;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A write to a folder store that no reader can see yet. Closing it before {@link #moveTo} discards it. */
record StagedFile(Path path) implements Closeable {

    /** Writes the content to a new file in {@code directory} and forces it to disk. */
    static StagedFile write(Path directory, InputStream content) throws IOException {
        createDirectories(directory);
        var staged = new StagedFile(directory.resolve(UUID.randomUUID() + ".tmp"));
        try (var channel = FileChannel.open(staged.path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            content.transferTo(Channels.newOutputStream(channel));
            channel.force(true);
        } catch (IOException e) {
            staged.close();
            throw e;
        }
        return staged;
    }

    /** Makes the file appear at {@code target} in one step, and for good. */
    void moveTo(Path target) throws IOException {
        Path parent = requireNonNull(target.getParent());
        createDirectories(parent);
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        force(parent);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }

    /** A new directory survives a crash only once its parent has been forced. */
    private static void createDirectories(Path directory) throws IOException {
        Path parent = directory.getParent();
        if (parent != null && !Files.isDirectory(directory)) {
            createDirectories(parent);
            Files.createDirectories(directory);
            force(parent);
        }
    }

    private static void force(Path directory) throws IOException {
        // Windows cannot open a directory.
        if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (var channel = FileChannel.open(directory, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }
}
