package dev.aisle.functions.dialect.spryker;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.reply.Spellcheck;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.functions.http.Response;
import java.io.IOException;
import java.util.List;

/** One {@code GET /catalog-search}. For one thread. */
final class CatalogSearch {
    static final String TYPE = "catalog-search";

    private final Storefront storefront;
    private final JsonApiDocument envelope;
    private final Pagination paging;
    private final Sorting sorting;
    private final FacetedNavigation refinements;
    private final ObjectNode body;

    CatalogSearch(GlueParameters query, Storefront storefront) {
        this.storefront = storefront;
        envelope = new JsonApiDocument(TYPE, query, storefront);
        paging = Pagination.take(query);
        sorting = Sorting.take(query);
        body = envelope.search(query.take("q")).put("start", paging.offset()).put("rows", paging.limit());
        sorting.addTo(body);
        refinements = new FacetedNavigation(query, storefront, body);
    }

    Response answer() throws IOException {
        SearchReply found;
        try {
            found = storefront.engine().search(refinements.withFacets(SearchRequest.parse(body)), storefront.caller());
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(
                    invalid.faults().stream().map(refinements::reworded).toList());
        }
        return envelope.around(json -> writeAttributes(found, json), found, paging);
    }

    private void writeAttributes(SearchReply found, JsonGenerator json) throws IOException {
        Spellcheck.Suggestion suggestion =
                found.spellcheck() == null ? null : found.spellcheck().suggestion();
        List<Facet> facets = requireNonNullElse(found.facets(), List.of());
        List<FacetWriter.Branch> tree =
                FacetWriter.tree(facets, storefront.glossary().categories());
        var writer = new FacetWriter(facets, refinements, storefront);
        json.writeStringField("spellingSuggestion", suggestion == null ? null : suggestion.corrected());
        json.writeFieldName("sort");
        sorting.write(json);
        json.writeFieldName("pagination");
        paging.write(found.total(), json);
        envelope.writeProducts(found, json);
        json.writeFieldName("valueFacets");
        writer.writeValueFacets(tree, json);
        json.writeFieldName("rangeFacets");
        writer.writeRangeFacets(json);
        json.writeFieldName("categoryTreeFilter");
        FacetWriter.writeTree(tree, json);
    }
}
