package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One entry in which two settings documents differ.
 *
 * @param steps the keys that lead to it, which a path cannot give back since a name may hold dots. A context, a campaign
 *     or an experiment is one step: its name, or else {@code #} and its position from 1. The entries of other lists are
 *     no step
 * @param from a JSON null if the entry was added
 * @param to a JSON null if it was removed
 */
public record Difference(String path, List<String> steps, JsonNode from, JsonNode to) {
    public Difference {
        steps = List.copyOf(steps);
    }

    /** Compares two documents as they are written, in time linear in their size. */
    public static List<Difference> between(JsonNode from, JsonNode to) {
        return new SettingsDiff().compare(from, to);
    }
}
