package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.search.IndexChoice;
import java.util.Map;
import java.util.stream.Collectors;

/** Gives refusals Algolia's statuses and form, and names Algolia's parameters in them. */
final class AlgoliaErrors {
    /** The native properties that only one parameter sets. */
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            Map.entry(Credentials.KEY_PARAMETER, AlgoliaRoutes.KEY),
            Map.entry(IndexChoice.ENGINE_ID.name(), "indexName"),
            Map.entry(ShopperAccess.ANONYMOUS_ID.name(), "userToken"),
            Map.entry(TextQuery.Q.name(), "query"),
            Map.entry(TextQuery.LIKE.name(), "similarQuery"),
            Map.entry(Page.ROWS.name(), "hitsPerPage"),
            Map.entry(Order.SORT.name(), "indexName"),
            Map.entry(Order.ORDER_BY.name(), "aroundLatLng"),
            Map.entry(Filtering.GEO.name(), "aroundLatLng"),
            Map.entry(TextQuery.SEARCH_FIELDS.name(), "restrictSearchableAttributes"),
            Map.entry(PartialMatching.ENABLE_SEMANTIC_SEARCH.name(), "mode"),
            Map.entry(Boosting.BOOST_RULES.name(), "optionalFilters"),
            Map.entry(Boosting.BOOSTING_TAGS.name(), "ruleContexts"));

    private AlgoliaErrors() {}

    static Response reply(Refusal refusal) {
        int status = switch (refusal.status()) {
            case 401 -> 403;
            case 422 -> 400;
            default -> refusal.status();
        };
        String message = renamed(refusal, PARAMETERS).causes().stream()
                .map(cause -> cause.error().equals(ApiError.NO_KEY)
                        ? AlgoliaRoutes.KEY + " => is needed; send a key in that header or query parameter"
                        : cause.detail())
                .collect(Collectors.joining("; "));
        return Response.of(
                status, Json.MAPPER.createObjectNode().put("message", message).put("status", status));
    }

    /** A fault of {@code geo.filter} or of {@code fl[2]} counts as one of the property {@code geo} or {@code fl}. */
    static Refusal renamed(Refusal refusal, Map<String, String> parameters) {
        return refusal.renamed(field -> parameters.getOrDefault(field.split("[.\\[]", 2)[0], field));
    }
}
