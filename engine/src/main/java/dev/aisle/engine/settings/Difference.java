package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One entry in which two settings documents differ.
 *
 * @param from a JSON null if the entry was added
 * @param to a JSON null if it was removed
 */
public record Difference(String path, JsonNode from, JsonNode to) {
    /** Compares two documents as they are written, in time linear in their size. */
    public static List<Difference> between(JsonNode from, JsonNode to) {
        return new SettingsDiff().compare(from, to);
    }
}
