package dev.aisle.functions.products;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.functions.service.products.Entity;
import dev.aisle.functions.service.products.WriteItem;
import java.io.IOException;
import java.util.Map;

/**
 * Writes records and products into a reply.
 *
 * @param hidden the fields that the caller may not see
 */
record EntityWriter(PrivateFields hidden) {
    static final EntityWriter EVERYTHING = new EntityWriter(PrivateFields.NONE);

    void write(Entity entity, boolean withVariants, JsonGenerator json) throws IOException {
        ObjectNode fields = entity.record() == null ? shared(entity) : visible(entity.record());
        json.writeStartObject();
        for (Map.Entry<String, JsonNode> member : fields.properties()) {
            if (!withVariants || !member.getKey().equals(WriteItem.VARIANTS)) {
                json.writeFieldName(member.getKey());
                copy(member.getValue(), json);
            }
        }
        if (withVariants) {
            json.writeArrayFieldStart(WriteItem.VARIANTS);
            for (Variant variant : entity.variants()) {
                copy(visible(variant), json);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    /** Unlike {@code writeTree}, this does not flush the generator after each value. */
    static void copy(JsonNode value, JsonGenerator json) throws IOException {
        try (JsonParser tokens = value.traverse()) {
            tokens.nextToken();
            json.copyCurrentStructure(tokens);
        }
    }

    private ObjectNode shared(Entity product) {
        ObjectNode shared = visible(product.variants().getFirst()).remove(Inheritance.CODES);
        product.variants().stream().skip(1).forEach(variant -> retainShared(shared, variant.tree()));
        return Json.MAPPER
                .createObjectNode()
                .put(WriteItem.ID, product.id())
                .setAll(shared.<ObjectNode>without(WriteItem.ID));
    }

    /** Reduces {@code shared} to the fields that another record has too, with the same values. */
    private static void retainShared(ObjectNode shared, JsonNode record) {
        shared.properties().removeIf(member -> {
            JsonNode other = record.path(member.getKey());
            if (member.getValue().equals(other)) {
                return false;
            }
            if (member.getValue() instanceof ObjectNode inner
                    && !member.getKey().equals(StandardField.LOCATION.key())) {
                retainShared(inner, other);
                return inner.isEmpty();
            }
            return true;
        });
    }

    private ObjectNode visible(Variant variant) {
        ObjectNode record = variant.tree();
        if (!hidden.equals(PrivateFields.NONE)) {
            hide(record, "");
        }
        return record;
    }

    private void hide(JsonNode value, String prefix) {
        if (value instanceof ObjectNode object) {
            object.properties()
                    .removeIf(member -> hidden.hides(
                            prefix + member.getKey(), member.getValue().isObject()));
            object.properties().forEach(member -> hide(member.getValue(), prefix + member.getKey() + '.'));
        } else {
            value.forEach(element -> hide(element, prefix));
        }
    }
}
