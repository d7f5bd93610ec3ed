package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.reply.Spellcheck;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Gives a search Miso's defaults, and its reply Miso's facets. */
final class SearchCall {
    private static final int DEFAULT_ROWS = 5;

    private SearchCall() {}

    static Reply answer(ObjectNode body, SearchEngine engine, Caller caller) throws IOException {
        boolean hasFacetFilters = body.hasNonNull("facet_filters");
        MisoFacets faceting = MisoFacets.translate(body);
        applyDefaults(body);
        SearchReply found;
        try {
            found = engine.search(SearchRequest.parse(body), caller);
        } catch (InvalidInputException | NotAllowedException e) {
            Refusal refusal = Refusal.of(e).orElseThrow();
            throw new ApiException(hasFacetFilters ? refusal.renamed(MisoFacets::misoName) : refusal);
        }
        var withoutFacets = new SearchReply(
                found.total(),
                found.start(),
                found.products(),
                found.partiallyMatched(),
                Objects.requireNonNullElse(found.spellcheck(), Spellcheck.NO_ERRORS),
                null,
                found.existence(),
                found.redirect(),
                found.reformulations(),
                found.timedOut());
        return json -> {
            withoutFacets.writeFields(json);
            faceting.writeCounts(Objects.requireNonNullElse(found.facets(), List.of()), json);
        };
    }

    private static void applyDefaults(ObjectNode body) {
        if (!body.has("q") && body.has("query")) { // As some of Miso's examples spell it.
            body.set("q", body.remove("query"));
        }
        if (!body.hasNonNull("rows")) {
            body.put("rows", DEFAULT_ROWS);
        }
        if (!body.hasNonNull("fl")) {
            body.putArray("fl");
        }
        // Semantic matches are partial ones, so asking for them must not switch those off.
        if (!body.hasNonNull("enable_partial_match")
                && !body.path("enable_semantic_search").booleanValue()) {
            body.put("enable_partial_match", false);
        }
        if (!body.hasNonNull("enable_semantic_search") && !body.hasNonNull("like")) {
            body.put("enable_semantic_search", false);
        }
        for (JsonNode rule : body.path("diversification")) {
            if (rule instanceof ObjectNode options && BooleanNode.FALSE.equals(options.get("always_together"))) {
                options.remove("always_together");
            }
        }
    }
}
