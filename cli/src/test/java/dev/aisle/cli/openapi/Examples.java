package dev.aisle.cli.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.GetForm;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.functions.openapi.JsonSchemas;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;

/** Bodies with every property. A file gives the values that must make sense together, and the schema the others. */
final class Examples {
    private Examples() {}

    static ObjectNode file(String name) throws IOException {
        try (InputStream file = Examples.class.getResourceAsStream(name + ".json")) {
            return (ObjectNode) Json.MAPPER.readTree(file);
        }
    }

    static ObjectNode completed(ObjectNode body, ValueType<?> type) {
        JsonNode schema = JsonSchemas.document(type).path("$defs").path((String)
                type.schema().get("title"));
        schema.path("properties").forEachEntry((name, member) -> body.putIfAbsent(name, sample(member)));
        return body;
    }

    /** All that a URL can say of a body. Of a facet, that is its field. */
    static String queryString(ObjectNode body, ValueType<?> type) {
        List<String> leftOut = type.properties().stream()
                .filter(property -> GetForm.formOf(property.type()).isEmpty())
                .map(Property::name)
                .toList();
        return body.deepCopy()
                .remove(leftOut)
                .propertyStream()
                .map(member -> member.getKey() + '=' + URLEncoder.encode(text(member.getValue()), UTF_8))
                .collect(joining("&"));
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(Examples::text).collect(joining(","))
                : value.path("field").asText(value.asText());
    }

    private static JsonNode sample(JsonNode schema) {
        return schema.has("default")
                ? schema.get("default")
                : switch (schema.path("type").asText()) {
                    case "boolean" -> Tour.json("false");
                    case "integer", "number" -> schema.get("minimum");
                    case "array" -> Tour.json("[]");
                    case "object" -> Tour.json("{}");
                    default -> schema.has("enum") ? schema.at("/enum/0") : Tour.json("'tent'");
                };
    }
}
