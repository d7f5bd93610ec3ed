package dev.aisle.store.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.WriteResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A small JSON  object that is changed by compare-and-swap: read, edit, and write conditionally. Thread-safe.
 *
 * @param absent the value until the first write
 */
public record Document<T>(
        ObjectStore store,
        ObjectKey key,
        DocumentFormat format,
        Function<DocumentFields, T> reader,
        BiConsumer<T, ObjectNode> writer,
        T absent) {
    private static final int ATTEMPTS = 100;

    public T read() throws IOException {
        return parse(store.read(key));
    }

    /**
     * Applies an edit, retrying on conflict, and returns whether it changed anything. The edit must be idempotent: a
     * write whose answer was lost is recognised by the edit having nothing left to do.
     */
    public boolean change(UnaryOperator<T> edit) throws IOException {
        IOException unanswered = null;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<StoredObject> stored = store.read(key);
            T before = parse(stored);
            T after = edit.apply(before);
            if (after.equals(before)) {
                return attempt > 0;
            }
            if (unanswered != null) {
                throw unanswered;
            }
            try {
                if (write(stored, after) instanceof WriteResult.Written) {
                    return true;
                }
            } catch (IOException e) {
                unanswered = e;
            }
        }
        throw new IOException(
                key + " in " + store.location() + " is being changed by others all the time; try again", unanswered);
    }

    /** As {@link #change}, but returns the resulting value. */
    public T update(UnaryOperator<T> edit) throws IOException {
        var edited = new ArrayList<T>();
        change(before -> {
            edited.add(edit.apply(before));
            return edited.getLast();
        });
        return edited.getLast();
    }

    /** Writes over whatever is there, even if it is damaged. Of two at once, either may stay. */
    public void overwrite(T value) throws IOException {
        write(store.read(key), value);
    }

    private WriteResult write(Optional<StoredObject> over, T value) throws IOException {
        byte[] content = format.write(json -> writer.accept(value, json));
        return over.isEmpty()
                ? store.create(key, content)
                : store.replace(key, over.get().version(), content);
    }

    private T parse(Optional<StoredObject> stored) throws IOException {
        return stored.isEmpty() ? absent : format.read(key, stored.get().content(), reader);
    }
}
