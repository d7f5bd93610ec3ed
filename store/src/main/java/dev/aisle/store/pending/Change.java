package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What one entry of the log asks for. The store does not interpret the JSON in it, and nobody may modify that. */
public sealed interface Change {
    /** Changes to records, which take effect together. */
    record Edits(List<JsonNode> edits) implements Change {
        public Edits {
            edits = List.copyOf(edits);
        }
    }

    /** Publishes valid settings, and ends recovery mode. */
    record Publish(JsonNode settings) implements Change {}

    /** Publishes the settings of an earlier publication, and its products too if {@code withCatalog}. */
    record Reactivate(long publication, JsonNode settings, boolean withCatalog) implements Change {}

    record Recovery(boolean active) implements Change {}

    /** Deletes the index. Entries after it belong to a new index of the same name. */
    record Delete() implements Change {}

    /** Changes nothing, but starts the builder as every entry does. */
    record Build() implements Change {}
}
