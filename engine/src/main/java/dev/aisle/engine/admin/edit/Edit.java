package dev.aisle.engine.admin.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.record.VariantTitles;
import java.util.List;
import java.util.Map;

/** One change to one record, or to the variants of one product. */
public sealed interface Edit {
    /** The {@code product_id} of the record, or the key of the product. */
    String id();

    /** The form that the change log holds. */
    JsonNode json();

    /** Reads what {@link #json} gave. Throws {@link InvalidInputException} if it is anything else. */
    static Edit of(JsonNode json) {
        if (json.has("put")) {
            return new Put(Variant.parse(json.path("put")));
        }
        if (json.path("patch").isTextual() && json.path("fields") instanceof ObjectNode fields) {
            return new Patch(json.path("patch").textValue(), fields);
        }
        if (json.path("remove").isTextual()) {
            return new Remove(json.path("remove").textValue());
        }
        if (json.path("prune").isTextual() && json.path("keep").isArray()) {
            return new Prune(
                    json.path("prune").textValue(),
                    json.path("keep").valueStream().map(JsonNode::asText).toList());
        }
        throw new InvalidInputException("edit", "is no put, patch, remove or prune");
    }

    /** Adds a record, or replaces it whole. */
    record Put(Variant variant) implements Edit {
        @Override
        public String id() {
            return variant.id();
        }

        @Override
        public JsonNode json() {
            return Json.MAPPER.createObjectNode().set("put", variant.tree());
        }
    }

    /**
     * Merges fields into a record as a JSON Merge Patch (RFC 7396): objects member by member, and {@code null} removes.
     * Only these fields are logged, so that a feed that is being built meanwhile still sets the others.
     */
    record Patch(String id, ObjectNode fields) implements Edit {
        @Override
        public JsonNode json() {
            return Json.MAPPER.createObjectNode().put("patch", id).set("fields", fields);
        }

        /** Throws {@link InvalidInputException} if the result is no valid record. */
        public Variant applyTo(Variant variant) {
            return Variant.parse(patched(variant.tree(), fields).put(StandardField.PRODUCT_ID.key(), id));
        }

        /** A patched copy of a record, whose {@code variant_title} follows a new colour, size or material. */
        public static ObjectNode patched(ObjectNode record, ObjectNode patch) {
            ObjectNode after = merge(record.deepCopy(), patch);
            VariantTitles.follow(record, patch, after);
            return after;
        }

        /** Changes {@code target}, and returns it. */
        private static ObjectNode merge(ObjectNode target, ObjectNode patch) {
            for (Map.Entry<String, JsonNode> member : patch.properties()) {
                String name = member.getKey();
                if (member.getValue().isNull()) {
                    target.remove(name);
                } else if (member.getValue() instanceof ObjectNode inner) {
                    target.set(
                            name, merge(target.get(name) instanceof ObjectNode old ? old : target.objectNode(), inner));
                } else {
                    target.set(name, member.getValue());
                }
            }
            return target;
        }
    }

    /** Removes the variants of a product, except those with the ids in {@code kept}. Its writer need not know them. */
    record Prune(String id, List<String> kept) implements Edit {
        @Override
        public JsonNode json() {
            ObjectNode json = Json.MAPPER.createObjectNode().put("prune", id);
            kept.forEach(json.putArray("keep")::add);
            return json;
        }
    }

    record Remove(String id) implements Edit {
        @Override
        public JsonNode json() {
            return Json.MAPPER.createObjectNode().put("remove", id);
        }
    }
}
