package dev.aisle.functions.serving;

import dev.aisle.store.document.Document;
import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.installation.MappingTable;
import dev.aisle.store.object.ObjectStore;
import java.util.List;

/** The store's index mappings, read when a request needs them and at most every two seconds. Thread-safe. */
public final class ServedMappings {
    private final PeriodicCheck<MappingTable> check;

    public ServedMappings(ObjectStore store, StoreChecks checks) {
        Document<List<IndexMapping>> stored = IndexMapping.of(store);
        check = new PeriodicCheck<>("the index mappings", () -> MappingTable.of(stored.read()), checks);
    }

    /** If the store cannot be read, the mappings that are held stay in force. */
    public MappingTable table() throws UnavailableException {
        return check.current();
    }

    PeriodicCheck<MappingTable> check() {
        return check;
    }
}
