package dev.aisle.builder.file;

import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the bytes of a file come from. */
public interface FileSource {
    /** What messages call it. */
    String name();

    /**
     * Opens the bytes as stored, once. The caller closes the stream.
     *
     * @throws BadFileException if there is no such file, so that trying again would not help
     */
    InputStream open() throws IOException;

    /** A regular file with these bytes, if there is one. It spares a copy when they are read more than once. */
    default @Nullable Path regularFile() {
        return null;
    }

    /** The length in bytes as stored, or 0 if that is not known. It only serves to show progress. */
    default long size() throws IOException {
        return 0;
    }

    static FileSource of(Path file) {
        return new LocalFile(file);
    }

    /** A file in a store. {@code size} may be 0 if it is not known. */
    static FileSource of(ObjectStore store, ObjectKey key, long size) {
        record StoredFile(String name, ObjectStore store, ObjectKey key, long size) implements FileSource {
            @Override
            public InputStream open() throws IOException {
                try {
                    return store.open(key);
                } catch (MissingObjectException e) {
                    throw new BadFileException(name + " does not exist; check its name, or upload it again", e);
                }
            }
        }

        return new StoredFile(store.location() + "/" + key, store, key, size);
    }

    /** A stream that is open already and can be read only once, such as standard input. Reading closes it. */
    static FileSource of(String name, InputStream stream) {
        record OpenStream(String name, InputStream open) implements FileSource {}
        return new OpenStream(name, stream);
    }
}
