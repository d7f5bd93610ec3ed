package dev.aisle.builder.file;

import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.io.InputStream;

/** A file streamed from a store. */
record StoredFile(ObjectStore store, ObjectKey key, long size) implements FileSource {
    @Override
    public String name() {
        return store.location() + "/" + key;
    }

    @Override
    public InputStream open() throws IOException {
        try {
            return store.open(key);
        } catch (MissingObjectException e) {
            throw new BadFileException(name() + " does not exist; check its name, or upload it again", e);
        }
    }
}
