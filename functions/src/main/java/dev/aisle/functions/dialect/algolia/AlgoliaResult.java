package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.search.execute.facet.ValueQuery;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/**
 * The answer to one query, which may be written only while its publication is held.
 *
 * @param id what tells this query from every other
 */
record AlgoliaResult(AlgoliaQuery query, SearchEngine engine, SearchReply reply, String id, long startNanos) {
    static AlgoliaResult of(AlgoliaQuery query, AuthorizedIndex index, String id) throws IOException {
        long start = System.nanoTime();
        SearchEngine engine = index.publication().engine();
        try {
            SearchRequest request = SearchRequest.parse(query.body().json());
            SearchReply reply = query.faceting().valueQuery() == null
                    ? engine.search(request, index.caller())
                    : engine.facets(request, index.caller());
            return new AlgoliaResult(query, engine, reply, id, start);
        } catch (RuntimeException failure) {
            throw AlgoliaErrors.about(query.body(), failure);
        }
    }

    void writeFields(JsonGenerator json) throws IOException {
        List<Facet.Terms> facets = Objects.requireNonNullElse(reply.facets(), List.<Facet>of()).stream()
                .map(Facet.Terms.class::cast)
                .toList();
        String valueQuery = query.faceting().valueQuery();
        if (valueQuery == null) {
            writeHits(json);
            query.faceting().writeCounts(facets, json);
            writeRenderingContent(facets, json);
            writeQuery(json);
        } else {
            writeFacetHits(facets.getFirst(), engine.valueQuery(valueQuery), json);
        }
        json.writeBooleanField("exhaustiveFacetsCount", !reply.timedOut());
        if (reply.timedOut()) {
            json.writeBooleanField("timed_out", true);
        }
        json.writeNumberField("processingTimeMS", (System.nanoTime() - startNanos) / 1_000_000);
    }

    private void writeHits(JsonGenerator json) throws IOException {
        var hits = new HitWriter(query.shape(), reply::timedOut, json);
        json.writeArrayFieldStart("hits");
        for (ProductHit hit : Objects.requireNonNullElse(reply.products(), List.<ProductHit>of())) {
            hits.write(hit);
        }
        json.writeEndArray();
        query.paging().writeFields(reply.total(), json);
        json.writeBooleanField("exhaustiveNbHits", !reply.timedOut());
        json.writeObjectFieldStart("exhaustive");
        json.writeBooleanField("nbHits", !reply.timedOut());
        json.writeBooleanField("facetsCount", !reply.timedOut());
        json.writeEndObject();
    }

    private void writeRenderingContent(List<Facet.Terms> facets, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("renderingContent");
        query.faceting().writeOrdering(facets, json);
        if (reply.redirect() != null) {
            json.writeObjectFieldStart("redirect");
            json.writeStringField("url", reply.redirect());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeQuery(JsonGenerator json) throws IOException {
        json.writeStringField("index", query.indexName());
        json.writeStringField("query", query.text());
        json.writeStringField("params", ParameterValues.encoded(query.parameters()));
        if (query.hasId()) {
            json.writeStringField(
                    "queryID",
                    UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8))
                            .toString()
                            .replace("-", ""));
        }
    }

    private void writeFacetHits(Facet.Terms facet, ValueQuery typed, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("facetHits");
        for (Facet.Value value : facet.values()) {
            String text = value.value().asText();
            json.writeStartObject();
            json.writeStringField("value", text);
            json.writeStringField("highlighted", query.shape().tags().around(text, typed.marksIn(text)));
            json.writeNumberField("count", value.count());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
