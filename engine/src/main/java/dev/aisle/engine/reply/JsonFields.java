package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the parts that replies share. A part that is null is left out. */
final class JsonFields {
    private JsonFields() {}

    static void object(JsonGenerator json, String name, @Nullable Reply part) throws IOException {
        if (part != null) {
            json.writeObjectFieldStart(name);
            part.writeFields(json);
            json.writeEndObject();
        }
    }

    static void objects(JsonGenerator json, String name, @Nullable List<? extends Reply> parts) throws IOException {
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

    static void strings(JsonGenerator json, String name, @Nullable List<String> strings) throws IOException {
        if (strings != null) {
            json.writeFieldName(name);
            json.writeArray(strings.toArray(String[]::new), 0, strings.size());
        }
    }

    static void scalar(JsonGenerator json, String name, @Nullable JsonNode value) throws IOException {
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
