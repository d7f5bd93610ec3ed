package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Facet;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Translates {@code facets} and {@code facet_filters}, and writes {@code facet_counts}. Values are passed on as sent,
 * for the engine to check.
 *
 * @param rangeKeys for each facet, the labels of its ranges
 */
record MisoFacets(List<List<String>> rangeKeys) {
    private static final int MOST = 100;

    /** Replaces the two fields of a body with native ones. */
    static MisoFacets translate(ObjectNode body) {
        ObjectNode own = body.objectNode();
        own.set("facets", body.remove("facets"));
        own.set("facet_filters", body.remove("facet_filters"));
        ArrayNode facets = body.putArray("facets");
        return Input.read(own, "body", in -> {
            Input filters = in.get("facet_filters");
            filters.map(MOST, filter -> filter.object(MisoFacets::filter))
                    .forEach((field, filter) -> addFilter(field, filter, body, filters));
            return new MisoFacets(in.get("facets").list(MOST, facet -> facet(facet, facets.addObject())));
        });
    }

    /** What Miso calls a native field that {@code facet_filters} has become. */
    static String misoName(String field) {
        return field.equals("filters") || field.startsWith("filters.")
                ? "facet_" + field.replaceFirst("\\.values(\\[\\d+])?$", ".terms$1")
                : field;
    }

    /** Each value is a pair of its text and its count. */
    void writeCounts(List<Facet> facets, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("facet_counts");
        json.writeObjectFieldStart("facet_fields");
        Set<String> written = new HashSet<>();
        for (int i = 0; i < facets.size(); i++) {
            if (written.add(facets.get(i).key())) {
                json.writeArrayFieldStart(facets.get(i).key());
                writeValues(facets.get(i), rangeKeys.get(i), json);
                json.writeEndArray();
            }
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeValues(Facet facet, List<String> keys, JsonGenerator json) throws IOException {
        if (facet instanceof Facet.Terms terms) {
            for (Facet.Value value : terms.values()) {
                writePair(value.value().asText(), value.count(), json);
            }
        } else if (facet instanceof Facet.Range range) {
            for (int i = 0; i < range.ranges().size(); i++) {
                writePair(keys.get(i), range.ranges().get(i).count(), json);
            }
        }
    }

    private static void writePair(String text, int count, JsonGenerator json) throws IOException {
        json.writeStartArray();
        json.writeString(text);
        json.writeNumber(count);
        json.writeEndArray();
    }

    /** Without ranges Miso counts a number's values too, where the native default is its least and greatest. */
    private static List<String> facet(Input given, ObjectNode facet) {
        if (given.node().isTextual()) {
            facet.put("field", given.string("")).put("type", "term");
            return List.of();
        }
        return given.object(in -> {
            copy(in, facet, "field", "size", "include");
            refuseQueries(in);
            List<String> keys = ranges(in, facet);
            facet.put("type", keys.isEmpty() ? "term" : "range");
            return keys;
        });
    }

    private static ObjectNode filter(Input in) {
        ObjectNode filter = Json.MAPPER.createObjectNode();
        Input terms = in.get("terms");
        if (terms.isPresent()) {
            filter.set("values", terms.node());
        }
        refuseQueries(in);
        ranges(in, filter);
        return filter;
    }

    private static void addFilter(String field, ObjectNode filter, ObjectNode body, Input where) {
        JsonNode others = body.hasNonNull("filters") ? body.get("filters") : body.putObject("filters");
        if (!(others instanceof ObjectNode filters) || filters.putIfAbsent(field, filter) != null) {
            where.fault(Json.quote(field) + " cannot be added to filters; give it in only one of the two");
        }
    }

    /** Copies the ranges without their labels, and returns those. */
    private static List<String> ranges(Input parent, ObjectNode target) {
        return parent.get("ranges")
                .list(
                        MOST,
                        range -> range.object(in -> {
                            copy(in, target.withArrayProperty("ranges").addObject(), "from", "to");
                            return in.get("key")
                                    .string(in.node().path("from").asText("*")
                                            + '-'
                                            + in.node().path("to").asText("*"));
                        }));
    }

    private static void refuseQueries(Input in) {
        Input queries = in.get("queries");
        if (!queries.list(MOST, Input::node).isEmpty()) {
            queries.fault("is not supported; use ranges, or a search with each query as its fq");
        }
    }

    private static void copy(Input in, ObjectNode target, String... names) {
        for (String name : names) {
            Input value = in.get(name);
            if (value.isPresent()) {
                target.set(name, value.node());
            }
        }
    }
}
