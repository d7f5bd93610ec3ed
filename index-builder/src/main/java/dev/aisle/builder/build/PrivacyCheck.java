package dev.aisle.builder.build;

import dev.aisle.engine.record.privacy.InternalNames;
import dev.aisle.store.document.DamagedDocumentException;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;

/**
 * Records which version of the {@linkplain InternalNames list of internal names} an index was last checked against.
 * When a release adds names, each index is checked once, and reindexed only if it has such fields. Thread-safe.
 */
public final class PrivacyCheck {
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "delete it, and the builder checks again");
    private static final String VERSION = "internal_names";

    private final Document<Integer> document;

    public PrivacyCheck(ObjectStore store, IndexName index) {
        document = new Document<>(
                store,
                StoreLayout.of(index, "privacy-check.json"),
                FORMAT,
                json -> json.count(VERSION),
                (version, json) -> json.put(VERSION, version),
                0);
    }

    public boolean isDue() throws IOException {
        try {
            return document.read() < InternalNames.VERSION;
        } catch (DamagedDocumentException damaged) {
            return true; // The check writes it anew.
        }
    }

    void done() throws IOException {
        document.overwrite(InternalNames.VERSION);
    }
}
