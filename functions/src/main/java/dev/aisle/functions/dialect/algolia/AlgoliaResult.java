package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.search.execute.facet.ValueQuery;
import dev.aisle.engine.settings.Context;
import dev.aisle.functions.dialect.VendorReplies;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The result of one query. It can be written only while its {@code ReadContext} is open.
 *
 * @param context the one of the settings that the query falls in, or null
 * @param id unique to this query; the {@code queryID} is derived from it
 */
record AlgoliaResult(
        AlgoliaQuery query,
        SearchEngine engine,
        SearchReply reply,
        @Nullable Context context,
        String id,
        long startNanos)
        implements Reply {

    static AlgoliaResult of(AlgoliaQuery query, AuthorizedIndex index, String id) throws IOException {
        long start = System.nanoTime();
        try {
            SearchRequest request = query.request().build(SearchRequest.TYPE);
            SearchReply reply = query.facets().valueQuery() == null ? index.search(request) : index.facets(request);
            Context context = index.engine().contextOf(request, index.caller()).orElse(null);
            return new AlgoliaResult(query, index.engine(), reply, context, id, start);
        } catch (InvalidInputException | NotAllowedException e) {
            throw new ApiException(AlgoliaErrors.renamed(Refusal.of(e).orElseThrow(), query.origins()));
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        List<Facet.Terms> facets = Objects.requireNonNullElse(reply.facets(), List.<Facet>of()).stream()
                .map(Facet.Terms.class::cast)
                .toList();
        String valueQuery = query.facets().valueQuery();
        if (valueQuery == null) {
            writeHits(json);
            query.facets().writeCounts(facets, json);
            JsonFields.object(
                    json, "renderingContent", new RenderingContent(query, facets, context, reply.campaigns()));
            reply.campaigns().writeUserData(json, "userData");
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
        var hits = new HitWriter(query.hits(), reply::timedOut, json);
        json.writeArrayFieldStart("hits");
        for (ProductHit hit : reply.hits()) {
            hits.write(hit);
        }
        json.writeEndArray();
        query.page().writeFields(reply.total(), json);
        json.writeBooleanField("exhaustiveNbHits", !reply.timedOut());
        json.writeObjectFieldStart("exhaustive");
        json.writeBooleanField("nbHits", !reply.timedOut());
        json.writeBooleanField("facetsCount", !reply.timedOut());
        json.writeEndObject();
    }

    private void writeQuery(JsonGenerator json) throws IOException {
        json.writeStringField("index", query.indexName());
        json.writeStringField("query", query.text());
        json.writeStringField("params", ParameterValues.encoded(query.parameters()));
        if (query.hasId()) {
            json.writeStringField("queryID", VendorReplies.uuid(id).replace("-", ""));
        }
    }

    private void writeFacetHits(Facet.Terms facet, ValueQuery typed, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("facetHits");
        for (Facet.Value value : facet.values()) {
            String text = value.value().asText();
            json.writeStartObject();
            json.writeStringField("value", text);
            json.writeStringField("highlighted", query.hits().tags().around(text, typed.marksIn(text)));
            json.writeNumberField("count", value.count());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
