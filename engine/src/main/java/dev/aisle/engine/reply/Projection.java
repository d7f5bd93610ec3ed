package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.StoredJson;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;

/** The fields of a record that a reply shows: those asked for, less those the caller may not see, and always its id. */
public record Projection(FieldPatterns wanted, PrivateFields hidden) {
    /** A reply's own fields. An attribute with one of these names is left out. */
    private static final Set<String> RESERVED = Set.of(
            "_search_score",
            "_personalization_score",
            "_highlights",
            "_missing_keywords",
            "_matched_fields",
            "_boosted_rules",
            "_geo_distance",
            "_variants",
            "_matched",
            "_best_match",
            "_found",
            "_explanation");

    /** The fields as a new tree, for a reply that renames them. */
    public ObjectNode tree(Variant variant) {
        try (JsonParser record = Json.MAPPER.createParser(variant.json())) {
            record.nextToken();
            return readMembers(record, "");
        } catch (IOException damaged) {
            throw new UncheckedIOException("a stored record is not JSON", damaged);
        }
    }

    /** Copies the fields into an open object. A value that is shown whole is copied as it is stored, unparsed. */
    public void writeFields(Variant variant, JsonGenerator json) throws IOException {
        if (wanted.patterns().isEmpty()) {
            json.writeStringField(StandardField.PRODUCT_ID.key(), variant.id());
            return;
        }
        copyMembers(new StoredJson(variant.json()), "", json);
    }

    private boolean shows(String field, boolean isObject, boolean isArray) {
        boolean whole = wanted.covers(field) || field.equals(StandardField.PRODUCT_ID.key());
        return (whole || ((isObject || isArray) && wanted.reachesInto(field)))
                && !hidden.hides(field, isObject)
                && !RESERVED.contains(field);
    }

    private JsonNode readValue(JsonParser record, String field) throws IOException {
        return switch (record.currentToken()) {
            case START_OBJECT -> readMembers(record, field + '.');
            case START_ARRAY -> {
                ArrayNode elements = Json.MAPPER.createArrayNode();
                while (record.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(readValue(record, field));
                }
                yield elements;
            }
            case VALUE_STRING -> TextNode.valueOf(record.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> DecimalNode.valueOf(record.getDecimalValue());
            case VALUE_NULL -> NullNode.getInstance();
            default -> BooleanNode.valueOf(record.getBooleanValue());
        };
    }

    private ObjectNode readMembers(JsonParser record, String prefix) throws IOException {
        ObjectNode members = Json.MAPPER.createObjectNode();
        for (String name = record.nextFieldName(); name != null; name = record.nextFieldName()) {
            String field = prefix.concat(name);
            JsonToken start = record.nextToken();
            if (shows(field, start == JsonToken.START_OBJECT, start == JsonToken.START_ARRAY)) {
                members.set(name, readValue(record, field));
            } else {
                record.skipChildren();
            }
        }
        return members;
    }

    private void copyMembers(StoredJson record, String prefix, JsonGenerator json) throws IOException {
        record.enter();
        while (record.hasNext()) {
            String name = record.name();
            String field = prefix.concat(name);
            if (shows(field, record.isAtObject(), record.isAtArray())) {
                json.writeFieldName(name);
                copyValue(record, field, json);
            } else {
                record.skip();
            }
        }
    }

    private void copyValue(StoredJson record, String field, JsonGenerator json) throws IOException {
        boolean nests = record.isAtObject() || record.isAtArray();
        if (!nests || (wanted.covers(field) && !hidden.reachesInto(field))) {
            json.writeRawValue(record.raw());
        } else if (record.isAtObject()) {
            json.writeStartObject();
            copyMembers(record, field + '.', json);
            json.writeEndObject();
        } else {
            json.writeStartArray();
            record.enter();
            while (record.hasNext()) {
                copyValue(record, field, json);
            }
            json.writeEndArray();
        }
    }
}
