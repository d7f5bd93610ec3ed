package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The facets that a request asks for. A spec's name is Algolia's name for the field, where the two differ.
 *
 * @param valueQuery the words to find among the values of the only facet, or null in a search for hits
 */
record AlgoliaFacets(List<FacetSpec> specs, @Nullable String valueQuery) {
    private static final int MOST_FACET_HITS = 100;
    private static final int LONGEST_VALUE_QUERY = 256;

    static AlgoliaFacets read(Input in) {
        List<String> attributes = ParameterValues.names(in.get("facets"), FacetSpec.MOST_FACETS);
        int size = ParameterValues.integer(in.get("maxValuesPerFacet"), 100, 0, FacetSpec.MOST_VALUES);
        int facetHits = ParameterValues.integer(in.get("maxFacetHits"), 10, 0, MOST_FACET_HITS);
        String sortBy = ParameterValues.choice(in.get("sortFacetValuesBy"), "count", "alpha");
        FacetSpec.Order order = sortBy.equals("alpha") ? FacetSpec.Order.VALUE : FacetSpec.Order.COUNT;
        if (ParameterValues.choice(in.get("type"), "default", "facet").equals("facet")) {
            Input facet = in.get("facet").required();
            String attribute = facet.string("");
            if (attribute.equals(FacetSpec.EVERY_FIELD)) {
                facet.fault("must be one attribute");
            }
            in.get("facetName"); // Older clients repeat the facet under this name.
            String valueQuery = in.get("facetQuery").text(LONGEST_VALUE_QUERY);
            return new AlgoliaFacets(List.of(terms(attribute, facetHits, order, valueQuery)), valueQuery);
        }
        Stream<FacetSpec> specs = attributes.stream().distinct().map(name -> terms(name, size, order, null));
        return new AlgoliaFacets(specs.toList(), null);
    }

    /** As at Algolia, a facet that no hit has a value of is left out. */
    void writeCounts(List<Facet.Terms> facets, JsonGenerator json) throws IOException {
        if (specs.isEmpty()) {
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
                JsonFields.object(json, attributeOf(facet), stats);
            }
        }
        json.writeEndObject();
    }

    /** What the request calls a field. */
    String attributeOf(String field) {
        return specs.stream()
                .filter(spec -> spec.field().equals(field))
                .flatMap(spec -> Stream.ofNullable(spec.name()))
                .findFirst()
                .orElse(field);
    }

    /** A facet that {@code *} has added may have a display name from the settings, which is not an attribute. */
    String attributeOf(Facet facet) {
        boolean isRenamed = specs.stream()
                .anyMatch(
                        spec -> facet.name().equals(spec.name()) && facet.key().equals(spec.field()));
        return isRenamed ? facet.name() : facet.key();
    }

    /** A search for hits wants the {@code facets_stats} too, and a search for values does not. */
    private static FacetSpec terms(String attribute, int size, FacetSpec.Order order, @Nullable String valueQuery) {
        String field = AlgoliaAttributes.field(attribute);
        String name = field.equals(attribute) ? null : attribute;
        String query = valueQuery == null ? "" : valueQuery;
        return new FacetSpec(
                "facets", field, name, FacetSpec.Type.TERM, size, null, query, List.of(), order, valueQuery == null);
    }
}
