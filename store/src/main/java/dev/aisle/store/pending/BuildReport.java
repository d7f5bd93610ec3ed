package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;

/** How  the latest build of an index ended, for people to read. Nothing depends on it.
 */
public final class BuildReport {
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "run a build, which replaces it");

    private BuildReport() {}

    /** The document, which is a JSON null before the first build. */
    public static Document<JsonNode> of(ObjectStore store, IndexName index) {
        return new Document<>(
                store,
                StoreLayout.of(index, "last-build.json"),
                FORMAT,
                json -> json.json("build"),
                (build, json) -> json.set("build", build),
                NullNode.getInstance());
    }
}
