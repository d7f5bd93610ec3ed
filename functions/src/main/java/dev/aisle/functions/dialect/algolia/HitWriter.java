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
    private static final List<String> RESERVED_NAMES =
            List.of(AlgoliaAttributes.ID, "_highlightResult", "_snippetResult", "_rankingInfo");

    /** Once the search has timed out, a snippet is cut from only this many characters at the start of its text. */
    private static final int LATE_SNIPPET_SOURCE = 4096;

    private final HitOptions options;
    private final BooleanSupplier timedOut;
    private final JsonGenerator json;

    /** Caches highlights, because the hits of a page repeat the same brands, colors and categories. */
    private final Map<HighlightKey, Highlight> highlights = new HashMap<>();

    private record HighlightKey(Highlighter highlighter, String attribute, String text, boolean isString) {}

    /** What to write in place of a string, a number or a boolean. */
    private interface ScalarWriter {
        void write(String attribute, JsonNode value) throws IOException;
    }

    HitWriter(HitOptions options, BooleanSupplier timedOut, JsonGenerator json) {
        this.timedOut = timedOut;
        this.options = options;
        this.json = json;
    }

    void write(ProductHit hit) throws IOException {
        ObjectNode record = adapted(hit.projection().tree(hit.variant()));
        json.writeStartObject();
        json.writeStringField(AlgoliaAttributes.ID, hit.variant().id());
        members(record, "", options.retrieved(), true, (_, value) -> scalar(value));
        section("_highlightResult", record, options.highlighted(), (attribute, value) -> {
            var key = new HighlightKey(hit.highlighter(), attribute, value.asText(), value.isTextual());
            highlight(highlights.computeIfAbsent(
                    key, _ -> hit.highlighter().inStored(AlgoliaAttributes.source(attribute), value)));
        });
        section("_snippetResult", record, options.snippets().attributes(), (attribute, value) -> {
            String field = AlgoliaAttributes.source(attribute);
            snippet(attribute, hit.highlighter().inPlain(field, snippetSource(value)));
        });
        if (options.rankingInfo()) {
            rankingInfo(hit, record.path(AlgoliaAttributes.PLACE));
        }
        json.writeEndObject();
    }

    /** Rewrites the categories as {@code lvl0}, {@code lvl1}… and the place as {@code _geoloc}, as the widgets expect. */
    private static ObjectNode adapted(ObjectNode record) {
        record.remove(RESERVED_NAMES);
        if (record.get(StandardField.CATEGORIES.key()) instanceof ArrayNode paths) {
            record.set(StandardField.CATEGORIES.key(), levels(paths));
        }
        if (record.get(StandardField.LOCATION.key()) instanceof ObjectNode place) {
            record.putObject(AlgoliaAttributes.PLACE)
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

    private void section(String name, ObjectNode record, AttributeSelection selection, ScalarWriter scalars)
            throws IOException {
        if (!selection.isEmpty()) {
            json.writeObjectFieldStart(name);
            members(record, "", selection, false, scalars);
            json.writeEndObject();
        }
    }

    /** Highlights are written without nulls, on which InstantSearch throws. */
    private void members(
            JsonNode object, String prefix, AttributeSelection selection, boolean withNulls, ScalarWriter scalars)
            throws IOException {
        boolean everything = selection.isEverything();
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String attribute = prefix.concat(member.getKey());
            if ((withNulls || !member.getValue().isNull())
                    && (everything || selection.has(attribute, member.getValue()))) {
                json.writeFieldName(member.getKey());
                value(member.getValue(), attribute, selection, withNulls, scalars);
            }
        }
    }

    private void value(
            JsonNode value, String attribute, AttributeSelection selection, boolean withNulls, ScalarWriter scalars)
            throws IOException {
        if (value.isObject()) {
            json.writeStartObject();
            members(value, attribute + '.', selection, withNulls, scalars);
            json.writeEndObject();
        } else if (value.isArray()) {
            json.writeStartArray();
            for (JsonNode element : value) {
                if (withNulls || !element.isNull()) {
                    value(element, attribute, selection, withNulls, scalars);
                }
            }
            json.writeEndArray();
        } else {
            scalars.write(attribute, value);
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
        json.writeStringField("value", options.tags().around(highlight.text(), highlight.marked()));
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
        json.writeStringField("value", options.snippets().cut(attribute, highlight, options.tags()));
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
