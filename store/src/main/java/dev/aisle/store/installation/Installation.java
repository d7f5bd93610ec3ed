package dev.aisle.store.installation;

import dev.aisle.store.document.DamagedDocumentException;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The memory of the functions that serve a store. It is kept in the store, so that a build on any machine can check
 * that its index fits: see {@link ServingMemory}. Thread-safe.
 */
public final class Installation {
    public static final ObjectKey KEY = new ObjectKey("installation.json");

    private static final String MEMORY = "serving_memory_mb";
    private static final DocumentFormat FORMAT =
            new DocumentFormat(1, "delete it, and the builder function writes it again");

    private final Document<Optional<ServingMemory>> document;

    public Installation(ObjectStore store) {
        document = new Document<>(
                store,
                KEY,
                FORMAT,
                json -> Optional.of(new ServingMemory(json.count(MEMORY))),
                (memory, json) -> json.put(MEMORY, memory.orElseThrow().megabytes()),
                Optional.empty());
    }

    /** The bytes of each index's current publication. */
    public static Map<IndexName, Long> sizes(ObjectStore store, Clock clock) throws IOException {
        var sizes = new HashMap<IndexName, Long>();
        for (IndexName index : Publications.indexes(store)) {
            new Publications(store, index, clock)
                    .current()
                    .ifPresent(current -> sizes.put(index, current.contents().bytes()));
        }
        return sizes;
    }

    /** The memory of the smaller serving function, or empty if no function has stated it. */
    public Optional<ServingMemory> memory() throws IOException {
        return document.read();
    }

    /** Stores the memory, also over a damaged document. Costs only one read if it is unchanged. */
    public void state(ServingMemory memory) throws IOException {
        try {
            document.change(_ -> Optional.of(memory));
        } catch (DamagedDocumentException damaged) {
            document.overwrite(Optional.of(memory));
        }
    }
}
