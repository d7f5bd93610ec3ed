package dev.aisle.store.installation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import java.util.List;

/** The index for the searches of one source, in one store, in some locales. Each may be {@link #ANY}. */
public record IndexMapping(String source, String store, List<String> locales, IndexName index) {
    public static final String ANY = "*";

    private static final DocumentFormat FORMAT = new DocumentFormat(1, "replace it with PUT /v1/index-mappings");

    public IndexMapping {
        locales = List.copyOf(locales);
    }

    /** All the mappings of a store, in the order in which they were given. */
    public static Document<List<IndexMapping>> of(ObjectStore store) {
        return new Document<>(
                store,
                new ObjectKey("mappings.json"),
                FORMAT,
                json -> json.list("mappings", IndexMapping::read),
                (mappings, json) -> json.putArray("mappings")
                        .addAll(mappings.stream().map(IndexMapping::json).toList()),
                List.of());
    }

    public JsonNode json() {
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("source", source).put("store", store);
        locales.forEach(json.putArray("locales")::add);
        return json.put("index", index.value());
    }

    private static IndexMapping read(DocumentFields json) {
        return new IndexMapping(
                json.text("source"),
                json.text("store"),
                json.values("locales").stream().map(JsonNode::asText).toList(),
                new IndexName(json.text("index")));
    }
}
