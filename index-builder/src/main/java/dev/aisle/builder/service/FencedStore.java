package dev.aisle.builder.service;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStream;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.Version;
import dev.aisle.store.object.WriteResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fencing: fails every call after the deadline, so that an abandoned build cannot publish. */
record FencedStore(ObjectStore store, Deadline deadline) implements ObjectStore {
    @Override
    public String location() {
        return store.location();
    }

    @Override
    public Optional<StoredObject> read(ObjectKey key) throws IOException {
        return inTime().read(key);
    }

    @Override
    public WriteResult create(ObjectKey key, byte[] content) throws IOException {
        return inTime().create(key, content);
    }

    @Override
    public WriteResult replace(ObjectKey key, Version expected, byte[] content) throws IOException {
        return inTime().replace(key, expected, content);
    }

    @Override
    public void upload(ObjectKey key, Path file) throws IOException {
        inTime().upload(key, file);
    }

    @Override
    public ObjectStream open(ObjectKey key) throws IOException {
        return inTime().open(key);
    }

    @Override
    public ObjectStream open(ObjectKey key, long offset, long length) throws IOException {
        return inTime().open(key, offset, length);
    }

    @Override
    public ObjectPage list(ObjectKey folder, @Nullable ObjectKey after) throws IOException {
        return inTime().list(folder, after);
    }

    @Override
    public List<String> folders(ObjectKey folder) throws IOException {
        return inTime().folders(folder);
    }

    @Override
    public void delete(ObjectKey key) throws IOException {
        inTime().delete(key);
    }

    @Override
    public Optional<Path> localFile(ObjectKey key) {
        return store.localFile(key);
    }

    @Override
    public void reconnect() {
        store.reconnect();
    }

    /** Leaves the store open, since it outlives the call. */
    @Override
    public void close() {}

    private ObjectStore inTime() throws IOException {
        deadline.check();
        return store;
    }
}
