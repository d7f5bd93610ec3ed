package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Highlight;
import dev.aisle.engine.reply.Highlighter;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.request.dsl.CategoryLevels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Writes hits. It sees a record only through the hit's projection, so never a private field. For one thread. */
final class HitWriter {
    private static final List<String> OWN_NAMES =
            List.of(AttributeNames.ID, "_highlightResult", "_snippetResult", "_rankingInfo");

    /** Once the time is spent, a snippet is cut from so many characters at the start of its text. */
    private static final int LATE_SNIPPET_SOURCE = 4096;

    private final HitOptions shape;
    private final BooleanSupplier timedOut;
    private final JsonGenerator json;

    /** The hits of a page share most of their brands, colors and categories, so each is searched for the words once. */
    private final Map<Marking, Highlight> highlights = new HashMap<>();

    private record Marking(Highlighter highlighter, String attribute, String text, boolean isString) {}

    /** What to write in place of a string, a number or a boolean. */
    private interface Leaf {
        void write(String attribute, JsonNode value) throws IOException;
    }

    HitWriter(HitOptions shape, BooleanSupplier timedOut, JsonGenerator json) {
        this.timedOut = timedOut;
        this.shape = shape;
        this.json = json;
    }

    void write(ProductHit hit) throws IOException {
        ObjectNode record = adapted(hit.projection().tree(hit.variant()));
        json.writeStartObject();
        json.writeStringField(AttributeNames.ID, hit.variant().id());
        members(record, "", shape.retrieved(), true, (_, value) -> scalar(value));
        section(
                "_highlightResult",
                record,
                shape.highlighted(),
                (attribute, value) -> highlight(highlights.computeIfAbsent(
                        new Marking(hit.highlighter(), attribute, value.asText(), value.isTextual()),
                        _ -> hit.highlighter().inStored(AttributeNames.source(attribute), value))));
        section(
                "_snippetResult",
                record,
                shape.snippets().attributes(),
                (attribute, value) -> snippet(
                        attribute, hit.highlighter().inPlain(AttributeNames.source(attribute), snippetSource(value))));
        if (shape.rankingInfo()) {
            rankingInfo(hit, record.path(AttributeNames.PLACE));
        }
        json.writeEndObject();
    }

    /** Gives the categories and the place the form that Algolia's widgets read. */
    private static ObjectNode adapted(ObjectNode record) {
        record.remove(OWN_NAMES);
        if (record.get(StandardField.CATEGORIES.key()) instanceof ArrayNode paths) {
            record.set(StandardField.CATEGORIES.key(), levels(paths));
        }
        if (record.get(StandardField.LOCATION.key()) instanceof ObjectNode place) {
            record.putObject(AttributeNames.PLACE)
                    .<ObjectNode>set("lat", place.get("lat"))
                    .set("lng", place.get("lon"));
        }
        return record;
    }

    /** A level with one path is a string, and with more a list. */
    private static ObjectNode levels(ArrayNode paths) {
        List<Set<String>> byLevel = new ArrayList<>();
        for (JsonNode names : paths) {
            String path = "";
            for (int level = 0; level < names.size(); level++) {
                path = level == 0
                        ? names.get(0).asText()
                        : path + CategoryLevels.SEPARATOR + names.get(level).asText();
                if (level == byLevel.size()) {
                    byLevel.add(new LinkedHashSet<>());
                }
                byLevel.get(level).add(path);
            }
        }
        ObjectNode levels = paths.objectNode();
        for (Set<String> level : byLevel) {
            String name = "lvl" + levels.size();
            if (level.size() == 1) {
                levels.put(name, level.iterator().next());
            } else {
                level.forEach(levels.putArray(name)::add);
            }
        }
        return levels;
    }

    private void section(String name, ObjectNode record, AttributeSelection choice, Leaf leaf) throws IOException {
        if (!choice.isEmpty()) {
            json.writeObjectFieldStart(name);
            members(record, "", choice, false, leaf);
            json.writeEndObject();
        }
    }

    /** InstantSearch throws on a null among the highlights. */
    private void members(JsonNode object, String prefix, AttributeSelection choice, boolean withNulls, Leaf leaf)
            throws IOException {
        boolean everything = choice.isEverything();
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String attribute = prefix.concat(member.getKey());
            if ((withNulls || !member.getValue().isNull())
                    && (everything || choice.has(attribute, member.getValue()))) {
                json.writeFieldName(member.getKey());
                value(member.getValue(), attribute, choice, withNulls, leaf);
            }
        }
    }

    private void value(JsonNode value, String attribute, AttributeSelection choice, boolean withNulls, Leaf leaf)
            throws IOException {
        if (value.isObject()) {
            json.writeStartObject();
            members(value, attribute + '.', choice, withNulls, leaf);
            json.writeEndObject();
        } else if (value.isArray()) {
            json.writeStartArray();
            for (JsonNode element : value) {
                if (withNulls || !element.isNull()) {
                    value(element, attribute, choice, withNulls, leaf);
                }
            }
            json.writeEndArray();
        } else {
            leaf.write(attribute, value);
        }
    }

    private void scalar(JsonNode value) throws IOException {
        if (value.isTextual()) {
            json.writeString(value.textValue());
        } else {
            json.writeRawValue(value.asText());
        }
    }

    private void highlight(Highlight highlight) throws IOException {
        json.writeStartObject();
        json.writeStringField("value", shape.tags().around(highlight.text(), highlight.marked()));
        json.writeStringField("matchLevel", matchLevel(highlight));
        if (!highlight.marked().isEmpty()) {
            json.writeBooleanField("fullyHighlighted", highlight.isMarkedThroughout());
        }
        json.writeArrayFieldStart("matchedWords");
        for (String word : highlight.words()) {
            json.writeString(word.toLowerCase(Locale.ROOT));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private JsonNode snippetSource(JsonNode value) {
        String text = value.asText();
        if (text.length() <= LATE_SNIPPET_SOURCE || !timedOut.getAsBoolean()) {
            return value;
        }
        return TextNode.valueOf(text.substring(0, text.offsetByCodePoints(LATE_SNIPPET_SOURCE, -1)));
    }

    private void snippet(String attribute, Highlight highlight) throws IOException {
        json.writeStartObject();
        json.writeStringField("value", shape.snippets().cut(attribute, highlight, shape.tags()));
        json.writeStringField("matchLevel", matchLevel(highlight));
        json.writeEndObject();
    }

    private static String matchLevel(Highlight highlight) {
        if (highlight.marked().isEmpty()) {
            return "none";
        }
        return highlight.hasEveryWord() ? "full" : "partial";
    }

    /** Aisle ranks by a score, so Algolia's other criteria have no values here. */
    private void rankingInfo(ProductHit hit, JsonNode place) throws IOException {
        Double kilometers = hit.geoDistance();
        List<String> rules = hit.boostedRules();
        long meters = kilometers == null ? 0 : Math.round(kilometers * 1000);
        json.writeObjectFieldStart("_rankingInfo");
        json.writeNumberField("score", hit.score());
        json.writeBooleanField("promoted", rules != null && !rules.isEmpty());
        json.writeNumberField("geoDistance", meters);
        json.writeNumberField("geoPrecision", 1);
        if (kilometers != null) {
            json.writeObjectFieldStart("matchedGeoLocation");
            if (place.path("lat").isNumber() && place.path("lng").isNumber()) {
                json.writeNumberField("lat", place.path("lat").doubleValue());
                json.writeNumberField("lng", place.path("lng").doubleValue());
            }
            json.writeNumberField("distance", meters);
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
