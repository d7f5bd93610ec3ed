package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The facets that a request asks for.
 *
 * @param attributes those that it names, {@code *} included
 * @param valueQuery the words to find among the values of the only facet, or null in a search for hits
 */
record AlgoliaFacets(List<String> attributes, @Nullable String valueQuery) {
    private static final int MOST_FACETS = 100;
    private static final int MOST_FACET_HITS = 100;
    private static final int LONGEST_VALUE_QUERY = 256;

    static AlgoliaFacets read(Input in, NativeBody body) {
        List<String> attributes = ParameterValues.names(in.get("facets"), MOST_FACETS).stream()
                .distinct()
                .toList();
        int size = ParameterValues.integer(in.get("maxValuesPerFacet"), 100, 0, FacetSpec.MOST_VALUES);
        int facetHits = ParameterValues.integer(in.get("maxFacetHits"), 10, 0, MOST_FACET_HITS);
        String order = ParameterValues.choice(in.get("sortFacetValuesBy"), "count", "alpha")
                        .equals("alpha")
                ? "value"
                : "count";
        if (ParameterValues.choice(in.get("type"), "default", "facet").equals("facet")) {
            Input facet = in.get("facet").required();
            String attribute = facet.string("");
            if (attribute.equals(FacetSpec.EVERY_FIELD)) {
                facet.fault("must be one attribute");
            }
            in.get("facetName"); // Older clients repeat the facet under this name.
            String valueQuery = in.get("facetQuery").text(LONGEST_VALUE_QUERY);
            terms(body.list("facets", "facet"), attribute, facetHits, order).put("query", valueQuery);
            return new AlgoliaFacets(List.of(attribute), valueQuery);
        }
        ArrayNode facets = body.list("facets", "facets");
        attributes.forEach(attribute -> terms(facets, attribute, size, order).put("stats", true));
        return new AlgoliaFacets(attributes, null);
    }

    /** As at Algolia, a facet that no hit has a value of is left out. */
    void writeCounts(List<Facet.Terms> facets, JsonGenerator json) throws IOException {
        if (attributes.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("facets");
        for (Facet.Terms facet : facets) {
            if (!facet.values().isEmpty() || facet.stats() != null) {
                json.writeObjectFieldStart(attributeOf(facet));
                for (Facet.Value value : facet.values()) {
                    json.writeNumberField(value.value().asText(), value.count());
                }
                json.writeEndObject();
            }
        }
        json.writeEndObject();
        json.writeObjectFieldStart("facets_stats");
        for (Facet.Terms facet : facets) {
            Facet.Stats stats = facet.stats();
            if (stats != null) {
                json.writeObjectFieldStart(attributeOf(facet));
                stats.writeFields(json);
                json.writeEndObject();
            }
        }
        json.writeEndObject();
    }

    /** Tells dynamic widgets which facets to show. A tree is one widget, which goes by its first level. */
    void writeOrdering(List<Facet.Terms> facets, JsonGenerator json) throws IOException {
        if (!attributes.contains(FacetSpec.EVERY_FIELD)) {
            return;
        }
        json.writeObjectFieldStart("facetOrdering");
        json.writeObjectFieldStart("facets");
        json.writeArrayFieldStart("order");
        for (Facet.Terms facet : facets) {
            if (CategoryLevels.of(facet.key()).orElse(0) == 0) {
                json.writeString(attributeOf(facet));
            }
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private String attributeOf(Facet facet) {
        return attributes.contains(facet.name())
                        && AttributeNames.field(facet.name()).equals(facet.key())
                ? facet.name()
                : facet.key();
    }

    /** The facet's name carries Algolia's name for the field, where that differs. */
    private static ObjectNode terms(ArrayNode facets, String attribute, int size, String order) {
        String field = AttributeNames.field(attribute);
        ObjectNode facet = facets.addObject()
                .put("field", field)
                .put("type", "term")
                .put("size", size)
                .put("order", order);
        return field.equals(attribute) ? facet : facet.put("name", attribute);
    }
}
