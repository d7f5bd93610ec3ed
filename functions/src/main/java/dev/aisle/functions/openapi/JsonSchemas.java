package dev.aisle.functions.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.List;
import java.util.Locale;

/** Writes {@link ValueType}s as JSON Schema. A named type is defined once, and referred to. For one thread. */
public final class JsonSchemas {
    private final ObjectNode definitions;
    private final String pointer;

    /** Adds to {@code definitions}, which stand at {@code pointer} in their document. Those already there are kept. */
    JsonSchemas(ObjectNode definitions, String pointer) {
        this.definitions = definitions;
        this.pointer = pointer;
    }

    /** A schema that stands alone, with the named types under {@code $defs}. */
    public static ObjectNode document(ValueType<?> type) {
        ObjectNode definitions = Json.MAPPER.createObjectNode();
        return new JsonSchemas(definitions, "#/$defs/").of(type).set("$defs", definitions);
    }

    ObjectNode of(ValueType<?> type) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        type.schema().forEach((keyword, value) -> schema.set(keyword, json(value)));
        if (!schema.has("oneOf")) {
            addProperties(schema, type.properties());
        }
        if (!schema.has("title")) {
            return schema;
        }
        String name = schema.remove("title").asText();
        definitions.putIfAbsent(name, schema);
        return Json.MAPPER.createObjectNode().put("$ref", pointer + name);
    }

    /** A property's schema with its default, for a body or for a URL as {@code form} says. */
    ObjectNode of(Property<?> property, ValueType<?> form) {
        return property.byDefault() == null ? of(form) : of(form).set("default", json(property.byDefault()));
    }

    void addProperties(ObjectNode schema, List<? extends Property<?>> properties) {
        for (Property<?> property : properties) {
            ObjectNode member = of(property, property.type()).put("description", property.description());
            schema.withObjectProperty("properties").set(property.name(), member);
            if (property.isRequired()) {
                schema.withArrayProperty("required").add(property.name());
            }
        }
    }

    private JsonNode json(Object value) {
        return switch (value) {
            case ValueType<?> type -> of(type);
            case Enum<?> constant -> TextNode.valueOf(constant.name().toLowerCase(Locale.ROOT));
            case List<?> list ->
                Json.MAPPER
                        .createArrayNode()
                        .addAll(list.stream().map(this::json).toList());
            default -> Json.MAPPER.valueToTree(value);
        };
    }
}
