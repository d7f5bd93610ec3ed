package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;

/** The publication that an update made, or the current one if it changed nothing, and what became of its rows. */
public record UpdateResult(BuildResult build, UpdateCounts counts) {
    /** As {@code aisle update --json} prints it. */
    public ObjectNode json() {
        return Json.MAPPER.createObjectNode().put("updated", counts.updated()).put("unknown", counts.unknown());
    }
}
