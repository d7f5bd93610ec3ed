package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** JSON:API's sparse fieldsets: {@code fields[type]=a,b} leaves a type of resource only those attributes. */
record Fieldsets(Map<String, List<String>> byType) {
    private static final String START = "fields[";

    static Fieldsets take(GlueParameters query) {
        var byType = new HashMap<String, List<String>>();
        for (String name : List.copyOf(query.rest().keySet())) {
            if (name.startsWith(START) && name.endsWith("]")) {
                byType.put(name.substring(START.length(), name.length() - 1), query.takeList(name));
            }
        }
        return new Fieldsets(byType);
    }

    /** Writes the {@code attributes} of a resource into its open object. */
    void writeAttributes(String type, Response.Body attributes, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("attributes");
        List<String> wanted = byType.get(type);
        if (wanted == null) {
            attributes.writeFields(json);
        } else {
            for (Map.Entry<String, JsonNode> member :
                    treeOf(attributes).retain(wanted).properties()) {
                json.writeFieldName(member.getKey());
                json.writeRawValue(member.getValue().toString());
            }
        }
        json.writeEndObject();
    }

    private static ObjectNode treeOf(Response.Body attributes) throws IOException {
        return (ObjectNode)
                Json.MAPPER.readTree(Response.streamed(null, attributes).body());
    }
}
