package dev.aisle.store.object;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The bucket, or a folder in its place. Thread-safe, and safe to share between processes.
 *
 * <p>A reader sees an object whole or not at all, and sees every write that has returned. A write that returned is
 * durable. A write that threw may still have happened: read to find out. The message of every {@link IOException}
 * names the cause and the remedy. On S3 each call costs a round trip, so keep calls out of queries.
 */
public interface ObjectStore extends Closeable {
    /** The most objects that one call of {@link #list} returns. */
    int PAGE_SIZE = 1000;

    /** The folder's path or the {@code s3://} address, for messages. */
    String location();

    /** Returns a small object, or empty if the key is absent. Gives up within a few seconds. */
    Optional<StoredObject> read(ObjectKey key) throws IOException;

    /** Writes a small object only if the key is absent. */
    WriteResult create(ObjectKey key, byte[] content) throws IOException;

    /** Writes a small object only if the key is still at {@code expected}. */
    WriteResult replace(ObjectKey key, Version expected, byte[] content) throws IOException;

    /** Stores a copy of a file, in place of whatever the key held. */
    void upload(ObjectKey key, Path file) throws IOException;

    /**
     * Streams an object of any size. The caller closes the stream.
     *
     * @throws MissingObjectException if the key is absent
     */
    ObjectStream open(ObjectKey key) throws IOException;

    /**
     * Streams up to {@code length} bytes from {@code offset}: fewer, or none, where the object ends sooner.
     *
     * @throws MissingObjectException if the key is absent
     */
    ObjectStream open(ObjectKey key, long offset, long length) throws IOException;

    /** Lists a page of the objects at any depth below {@code folder}, in key order, starting past {@code after}. */
    ObjectPage list(ObjectKey folder, @Nullable ObjectKey after) throws IOException;

    /** Visits every object at any depth below {@code folder}, in key order. */
    default void forEach(ObjectKey folder, Consumer<ObjectPage.Item> visitor) throws IOException {
        ObjectKey after = null;
        do {
            ObjectPage page = list(folder, after);
            page.items().forEach(visitor);
            after = page.next();
        } while (after != null);
    }

    /** Lists every object at any depth below {@code folder}, in key order. The list is the caller's to change. */
    default List<ObjectPage.Item> listAll(ObjectKey folder) throws IOException {
        var items = new ArrayList<ObjectPage.Item>();
        forEach(folder, items::add);
        return items;
    }

    default boolean isEmpty(ObjectKey folder) throws IOException {
        return list(folder, null).items().isEmpty();
    }

    /** Names, in order, the folders directly below {@code folder} that hold an object. */
    List<String> folders(ObjectKey folder) throws IOException;

    /** Removes an object. An absent key is no error. */
    void delete(ObjectKey key) throws IOException;

    /** Where the object would be on this machine, if the store is local. Link to that file, but never write to it. */
    Optional<Path> localFile(ObjectKey key);

    /** Drops connections and credentials, which do not survive a snapshot. No other call may be under way. */
    void reconnect();
}
