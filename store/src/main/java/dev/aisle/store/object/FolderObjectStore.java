package dev.aisle.store.object;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A folder as a store: one file an object. A write is staged, forced to disk and renamed into place, so readers take
 * no lock and need no right to write. Conditional writes compare and rename under a lock file.
 */
final class FolderObjectStore implements ObjectStore {
    /** A file lock belongs to the whole process, so its threads also need this monitor, across all instances. */
    private static final Object THREADS = new Object();

    private final Path root;
    private final Path staging;
    private volatile boolean rootSeen;

    FolderObjectStore(Path root) {
        this.root = root.toAbsolutePath().normalize();
        this.staging = this.root.resolve(ObjectKey.RESERVED);
    }

    @Override
    public String location() {
        return root.toString();
    }

    @Override
    public Optional<StoredObject> read(ObjectKey key) throws IOException {
        return attempt("read", key, () -> contentOf(key));
    }

    @Override
    public WriteResult create(ObjectKey key, byte[] content) throws IOException {
        return writeIf(key, Optional.empty(), content);
    }

    @Override
    public WriteResult replace(ObjectKey key, Version expected, byte[] content) throws IOException {
        return writeIf(key, Optional.of(expected), content);
    }

    @Override
    public void upload(ObjectKey key, Path file) throws IOException {
        attempt("write", key, () -> {
            try (var content = Files.newInputStream(file);
                    var staged = StagedFile.write(staging, content)) {
                staged.moveTo(pathOf(key));
                return key;
            }
        });
    }

    @Override
    public ObjectStream open(ObjectKey key) throws IOException {
        return open(key, 0, Long.MAX_VALUE);
    }

    @Override
    public ObjectStream open(ObjectKey key, long offset, long length) throws IOException {
        ObjectStream.checkRange(offset, length);
        return attempt("read", key, () -> {
            FileChannel channel = channelOf(key).orElseThrow(() -> new MissingObjectException(location(), key));
            long size = Math.clamp(channel.size() - offset, 0, length);
            return new ObjectStream(Channels.newInputStream(channel.position(offset)), root + "/" + key, size);
        });
    }

    @Override
    public ObjectPage list(ObjectKey folder, @Nullable ObjectKey after) throws IOException {
        return attempt("list", folder, () -> new FolderListing(pathOf(folder), folder).page(after));
    }

    @Override
    public List<String> folders(ObjectKey folder) throws IOException {
        return attempt("list", folder, () -> new FolderListing(pathOf(folder), folder).folders());
    }

    @Override
    public void delete(ObjectKey key) throws IOException {
        Path path = pathOf(key);
        attempt("delete", key, () -> Files.isRegularFile(path) && locked(() -> Files.deleteIfExists(path)));
    }

    @Override
    public Optional<Path> localFile(ObjectKey key) {
        return Optional.of(pathOf(key));
    }

    @Override
    public void reconnect() {}

    @Override
    public void close() {}

    private WriteResult writeIf(ObjectKey key, Optional<Version> expected, byte[] content) throws IOException {
        return attempt("write", key, () -> {
            try (var staged = StagedFile.write(staging, new ByteArrayInputStream(content))) {
                return locked(() -> {
                    if (!contentOf(key).map(StoredObject::version).equals(expected)) {
                        return new WriteResult.Conflict();
                    }
                    staged.moveTo(pathOf(key));
                    return new WriteResult.Written(new Version(Sha256.hex(content)));
                });
            }
        });
    }

    private Optional<StoredObject> contentOf(ObjectKey key) throws IOException {
        Optional<FileChannel> channel = channelOf(key);
        if (channel.isEmpty()) {
            return Optional.empty();
        }
        try (var stream = Channels.newInputStream(channel.get())) {
            byte[] content = stream.readAllBytes();
            return Optional.of(new StoredObject(content, new Version(Sha256.hex(content))));
        }
    }

    private Optional<FileChannel> channelOf(ObjectKey key) throws IOException {
        Path path = pathOf(key);
        try {
            return Files.isDirectory(path) ? Optional.empty() : Optional.of(FileChannel.open(path));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    private Path pathOf(ObjectKey key) {
        return root.resolve(key.value());
    }

    private <T> T locked(Operation<T> operation) throws IOException {
        synchronized (THREADS) {
            Files.createDirectories(staging);
            try (var channel = FileChannel.open(
                            staging.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    var _ = channel.lock()) {
                return operation.run();
            }
        }
    }

    private <T> T attempt(String verb, ObjectKey key, Operation<T> operation) throws IOException {
        checkRoot();
        String failed = "cannot " + verb + " " + key + " in " + root + ": ";
        try {
            return operation.run();
        } catch (MissingObjectException e) {
            throw e;
        } catch (AccessDeniedException e) {
            throw new IOException(failed + "permission denied; check the folder's owner and mode", e);
        } catch (NoSuchFileException e) {
            throw new IOException(failed + e.getFile() + " does not exist; check the path", e);
        } catch (FileAlreadyExistsException e) {
            throw new IOException(failed + e.getFile() + " is a file where a folder is needed; move it away", e);
        } catch (IOException e) {
            throw new LocatedIOException(
                    failed + e.getMessage() + "; check that the disk is mounted, writable and not full", e);
        }
    }

    /** A folder that was never there is an empty store. One that has gone is out of reach, like an unmounted disk. */
    private void checkRoot() throws IOException {
        boolean seenBefore = rootSeen; // Read first: another thread may make the folder just after the look for it.
        if (Files.isDirectory(root)) {
            rootSeen = true;
        } else if (Files.isRegularFile(root)) {
            throw new IOException("the store " + root + " is a file; name a folder or s3://bucket/prefix");
        } else if (seenBefore) {
            throw new IOException("the store " + root + " is gone; put the folder back, or mount its disk");
        }
    }

    private interface Operation<T> {
        T run() throws IOException;
    }
}
