package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.ValuePattern;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Miso's {@code facets} and {@code facet_filters}, and writes {@code facet_counts}. For one request. */
final class MisoFacets {
    static final String FACET_FILTERS = "facet_filters";

    private static final int MOST = 100;

    private List<Asked> asked = List.of();

    private record Asked(FacetSpec spec, List<Range> ranges) {}

    private record Range(FacetSpec.Bucket bucket, String label) {}

    List<FacetSpec> readFacets(Input facets) {
        asked = facets.list(MOST, MisoFacets::readFacet);
        return asked.stream().map(Asked::spec).toList();
    }

    /** Reads the native {@code filters}, and adds those of {@code facet_filters}. The request builder checks the values. */
    static Map<String, FieldFilter> readFilters(Input filters, JsonNode facetFilters) {
        Map<String, FieldFilter> all =
                new LinkedHashMap<>(Filtering.FILTERS.type().reader().apply(filters));
        ObjectNode body = Json.MAPPER.createObjectNode().set(FACET_FILTERS, facetFilters);
        return filters.parsed(all, () -> Input.read(body, "body", in -> addFilters(in.get(FACET_FILTERS), all)));
    }

    /** The path in {@code facet_filters} for a fault's path in {@code filters}. */
    static String misoName(String field) {
        return (field + '.').startsWith(Filtering.FILTERS.name() + '.')
                ? "facet_" + field.replaceFirst("\\.values(\\[\\d+])?$", ".terms$1")
                : field;
    }

    /** Writes each value as a pair of its text and its count. A field that was asked for twice is written once. */
    void writeCounts(List<Facet> facets, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("facet_counts");
        json.writeObjectFieldStart("facet_fields");
        Set<String> written = new HashSet<>();
        int next = 0;
        for (Asked one : asked) {
            int count = one.spec().isEveryField() ? facets.size() - asked.size() + 1 : 1;
            for (Facet facet : facets.subList(next, next + count)) {
                if (written.add(facet.key())) {
                    writeValues(facet, one.ranges(), json);
                }
            }
            next += count;
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeValues(Facet facet, List<Range> ranges, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(facet.key());
        if (facet instanceof Facet.Terms terms) {
            for (Facet.Value value : terms.values()) {
                writePair(value.value().asText(), value.count(), json);
            }
        } else if (facet instanceof Facet.Range range) {
            for (int i = 0; i < range.ranges().size(); i++) {
                writePair(ranges.get(i).label(), range.ranges().get(i).count(), json);
            }
        }
        json.writeEndArray();
    }

    private static void writePair(String text, int count, JsonGenerator json) throws IOException {
        json.writeStartArray();
        json.writeString(text);
        json.writeNumber(count);
        json.writeEndArray();
    }

    /** A facet without ranges lists values even for a number, where the native default is its least and greatest. */
    private static Asked readFacet(Input facet) {
        if (facet.node().isTextual()) {
            return new Asked(
                    FacetSpec.of(facet.path(), facet.string(""), FacetSpec.Type.TERM, FacetSpec.DEFAULT_SIZE),
                    List.of());
        }
        return facet.object(in -> {
            ValuePattern include = in.get(FacetSpec.INCLUDE).orElse(null);
            String field = in.get(FacetSpec.FIELD);
            int size = in.get(FacetSpec.SIZE);
            List<Range> ranges = readRanges(in);
            FacetSpec.Type type = ranges.isEmpty() ? FacetSpec.Type.TERM : FacetSpec.Type.RANGE;
            var spec = new FacetSpec(
                    in.path(), field, null, type, size, include, "", buckets(ranges), FacetSpec.Order.COUNT, false);
            return new Asked(spec, ranges);
        });
    }

    private static Map<String, FieldFilter> addFilters(Input facetFilters, Map<String, FieldFilter> all) {
        facetFilters.map(MOST, filter -> filter.object(MisoFacets::readFilter)).forEach((field, filter) -> {
            if (all.putIfAbsent(field, filter) != null) {
                facetFilters.fault(Json.quote(field) + " cannot be added to filters; give it in only one of the two");
            }
        });
        return all;
    }

    private static FieldFilter readFilter(Input in) {
        List<JsonNode> terms = in.get("terms").list(Integer.MAX_VALUE, Input::node);
        return new FieldFilter("", terms, FieldFilter.Match.ANY, null, null, buckets(readRanges(in)), false);
    }

    /** Miso's other way to define a facet's values, {@code queries}, is refused. */
    private static List<Range> readRanges(Input parent) {
        Input queries = parent.get("queries");
        if (!queries.list(MOST, Input::node).isEmpty()) {
            queries.fault("is not supported; use ranges, or a search with each query as its fq");
        }
        return parent.get("ranges").list(MOST, range -> range.object(MisoFacets::readRange));
    }

    private static Range readRange(Input in) {
        Input from = in.get("from");
        Input to = in.get("to");
        return new Range(
                new FacetSpec.Bucket(from.isPresent() ? from.node() : null, to.isPresent() ? to.node() : null),
                in.get("key").string(from.node().asText("*") + '-' + to.node().asText("*")));
    }

    private static List<FacetSpec.Bucket> buckets(List<Range> ranges) {
        return ranges.stream().map(Range::bucket).toList();
    }
}
