package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.List;

/** Starts and ends experiments in settings documents. It changes none that it is given. */
public final class ExperimentEdits {
    private ExperimentEdits() {}

    /** The keys in which a draft differs from the live settings, with null for one that it lacks. */
    public static ObjectNode variantOf(JsonNode draft, JsonNode live) {
        ObjectNode variant = Json.MAPPER.createObjectNode();
        for (JsonNode side : List.of(draft, live)) {
            side.forEachEntry((key, _) -> {
                if (differ(key, live, draft)) {
                    variant.set(key, draft.get(key));
                }
            });
        }
        if (variant.isEmpty()) {
            throw new InvalidInputException(
                    "draft", "is the same as the published settings; change what you want to try first");
        }
        return variant;
    }

    /** The document with one more experiment. */
    public static JsonNode started(JsonNode document, Experiment experiment) {
        ObjectNode next = document.deepCopy();
        if (!next.hasNonNull(Experiment.KEY)) {
            next.putArray(Experiment.KEY);
        }
        next.withArrayProperty(Experiment.KEY).add(experiment.json());
        return next;
    }

    /** The document without an experiment, and with its variant's keys if {@code keepsVariant}. */
    public static JsonNode ended(JsonNode document, Experiment experiment, boolean keepsVariant) {
        ObjectNode next = document.deepCopy();
        if (next.get(Experiment.KEY) instanceof ArrayNode list) {
            list.removeIf(entry -> entry.path(Experiment.NAME.name()).asText().equals(experiment.name()));
            if (list.isEmpty()) {
                next.remove(Experiment.KEY);
            }
        }
        if (keepsVariant) {
            experiment.applyTo(next);
        }
        return next;
    }

    /** The same for a draft, which keeps its own value of each key that was edited in it. */
    public static JsonNode endedInDraft(JsonNode draft, JsonNode live, Experiment experiment, boolean keepsVariant) {
        var next = (ObjectNode) ended(draft, experiment, keepsVariant);
        for (String key : experiment.keys()) {
            if (differ(key, live, draft)) {
                next.remove(key);
                next.setAll(only(key, draft));
            }
        }
        return next;
    }

    private static boolean differ(String key, JsonNode one, JsonNode other) {
        return !Difference.between(only(key, one), only(key, other)).isEmpty();
    }

    private static ObjectNode only(String key, JsonNode document) {
        ObjectNode part = Json.MAPPER.createObjectNode();
        return document.hasNonNull(key) ? part.set(key, document.get(key)) : part;
    }
}
