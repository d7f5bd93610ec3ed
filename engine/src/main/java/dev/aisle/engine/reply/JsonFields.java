package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the parts that replies share. A part that is null is left out. */
public final class JsonFields {
    private JsonFields() {}

    public static void object(JsonGenerator json, String name, @Nullable Reply part) throws IOException {
        if (part != null) {
            json.writeObjectFieldStart(name);
            part.writeFields(json);
            json.writeEndObject();
        }
    }

    public static void objects(JsonGenerator json, String name, @Nullable List<? extends Reply> parts)
            throws IOException {
        if (parts != null) {
            json.writeArrayFieldStart(name);
            for (Reply part : parts) {
                json.writeStartObject();
                part.writeFields(json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    public static void string(JsonGenerator json, String name, @Nullable String string) throws IOException {
        if (string != null) {
            json.writeStringField(name, string);
        }
    }

    public static void strings(JsonGenerator json, String name, @Nullable List<String> strings) throws IOException {
        if (strings != null) {
            json.writeFieldName(name);
            json.writeArray(strings.toArray(String[]::new), 0, strings.size());
        }
    }

    /** The members of a tree, as a part of a reply. */
    public static Reply members(ObjectNode tree) {
        return json -> {
            for (Map.Entry<String, JsonNode> member : tree.properties()) {
                json.writeFieldName(member.getKey());
                json.writeRawValue(member.getValue().toString());
            }
        };
    }

    public static void scalar(JsonGenerator json, String name, @Nullable JsonNode value) throws IOException {
        if (value == null) {
            return;
        }
        json.writeFieldName(name);
        if (value.isNumber()) {
            json.writeNumber(value.asText());
        } else if (value.isBoolean()) {
            json.writeBoolean(value.booleanValue());
        } else {
            json.writeString(value.asText());
        }
    }
}
