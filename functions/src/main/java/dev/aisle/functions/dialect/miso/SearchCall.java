package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.reply.Spellcheck;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.request.Placement;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** A search with Miso's defaults, whose reply has the facets in Miso's form. */
final class SearchCall {
    private static final int DEFAULT_ROWS = 5;

    private SearchCall() {}

    static Reply answer(ObjectNode body, RequestBuilder request, AuthorizedIndex index) throws IOException {
        var facets = new MisoFacets();
        request.readWith(SearchRequest.FACETS, facets::readFacets);
        JsonNode facetFilters = body.remove(MisoFacets.FACET_FILTERS);
        boolean hasFacetFilters = facetFilters != null && !facetFilters.isNull();
        if (hasFacetFilters) {
            request.readWith(Filtering.FILTERS, filters -> MisoFacets.readFilters(filters, facetFilters));
        }
        applyDefaults(body, request);
        SearchReply found;
        try {
            found = index.search(request.build(SearchRequest.TYPE));
        } catch (InvalidInputException | NotAllowedException e) {
            Refusal refusal = Refusal.of(e).orElseThrow();
            throw new ApiException(hasFacetFilters ? refusal.renamed(MisoFacets::misoName) : refusal);
        }
        var withoutFacets = new SearchReply(
                found.total(),
                found.start(),
                found.products(),
                found.partiallyMatched(),
                found.interpretation(),
                Objects.requireNonNullElse(found.spellcheck(), Spellcheck.NO_ERRORS),
                null,
                null,
                found.existence(),
                found.campaigns(),
                found.reformulations(),
                found.timedOut());
        return json -> {
            withoutFacets.writeFields(json);
            facets.writeCounts(Objects.requireNonNullElse(found.facets(), List.of()), json);
        };
    }

    private static void applyDefaults(ObjectNode body, RequestBuilder request) {
        MisoApi.acceptAlias(body, "query", TextQuery.Q);
        request.setIfAbsent(Page.ROWS, DEFAULT_ROWS).setIfAbsent(HitDetails.FL, List.of());
        // Semantic matches are partial matches, so a request that asks for them must keep those on.
        if (!body.path(PartialMatching.ENABLE_SEMANTIC_SEARCH.name()).booleanValue()) {
            request.setIfAbsent(PartialMatching.ENABLE_PARTIAL_MATCH, false);
        }
        if (!request.has(TextQuery.LIKE)) {
            request.setIfAbsent(PartialMatching.ENABLE_SEMANTIC_SEARCH, false);
        }
        for (JsonNode rule : body.path(Placement.DIVERSIFICATION.name())) {
            if (rule instanceof ObjectNode options && BooleanNode.FALSE.equals(options.get("always_together"))) {
                options.remove("always_together");
            }
        }
    }
}
