package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Geo;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.Personalization;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.request.dsl.Point;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.search.IndexChoice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One of Algolia's search requests, as the engine's request and what is needed to write its result.
 *
 * @param parameters as they were sent, which the result repeats
 * @param origins for each native property that several parameters share, those that this request has used
 * @param refinements the conditions that InstantSearch's widgets have set
 * @param hasId whether the result gets a {@code queryID}
 */
record AlgoliaQuery(
        ObjectNode parameters,
        String indexName,
        String text,
        RequestBuilder request,
        Map<String, String> origins,
        AlgoliaPage page,
        AlgoliaFacets facets,
        Filter refinements,
        HitOptions hits,
        boolean hasId) {
    private static final int MOST_CONTEXTS = 100;
    private static final double HEAVIEST_PERSONALIZATION = 5;

    /** Throws {@link InvalidInputException} with every fault of the parameters. */
    static AlgoliaQuery read(ObjectNode parameters, Predicate<String> isIndex) {
        return Input.read(parameters, "body", in -> read(in, parameters, isIndex));
    }

    private static AlgoliaQuery read(Input in, ObjectNode parameters, Predicate<String> isIndex) {
        String indexName = in.get("indexName").required().string("");
        Replica replica = Replica.named(indexName, isIndex);
        var request = new RequestBuilder().set(IndexChoice.ENGINE_ID, replica.index());
        String text = TextParameters.read(in, request);
        Map<String, Filter> filters = new LinkedHashMap<>();
        readFilter(in.get("filters"), AlgoliaFilterParser::parse, filters);
        readFilter(in.get("facetFilters"), FilterLists::facetFilters, filters);
        readFilter(in.get("numericFilters"), FilterLists::numericFilters, filters);
        readFilter(in.get("tagFilters"), FilterLists::tagFilters, filters);
        var refinements = new Filter.All(List.of(
                Objects.requireNonNull(filters.get("facetFilters")),
                Objects.requireNonNull(filters.get("numericFilters"))));
        GeoParameters geo = GeoParameters.read(in);
        filters.put(GeoParameters.BOXES, geo.boxes());
        filters.values().removeIf(Filter.everything()::equals);
        var fq = new Expression(String.join(" or ", filters.keySet()), Filter.allOf(List.copyOf(filters.values())));
        readOrder(in.get("optionalFilters"), replica.sort(), geo.center(), request);
        readShopper(in, request);
        request.set(SearchRequest.DEDUPE_PRODUCT_GROUP_ID, ParameterValues.bool(in.get("distinct"), true));
        AlgoliaPage page = AlgoliaPage.read(in);
        FixedParameters.check(in);
        AlgoliaFacets facets = AlgoliaFacets.read(in);
        HitOptions hits = HitOptions.read(in);
        request.set(Filtering.FQ, fq)
                .set(Filtering.GEO, new Geo(geo.circles(), List.of()))
                .set(Page.START, page.window().start())
                .set(Page.ROWS, page.window().rows())
                .set(SearchRequest.FACETS, facets.specs())
                .set(HitDetails.FL, hits.fields());
        Map<String, String> origins = Map.of(
                Filtering.FQ.name(), fq.where(),
                SearchRequest.FACETS.name(), facets.valueQuery() == null ? "facets" : "facet",
                HitDetails.FL.name(), hits.parametersNamingFields());
        boolean hasId = ParameterValues.bool(in.get("clickAnalytics"), false);
        return new AlgoliaQuery(parameters, indexName, text, request, origins, page, facets, refinements, hits, hasId);
    }

    private static void readFilter(Input in, Function<Input, Filter> parser, Map<String, Filter> filters) {
        filters.put(in.path(), in.parsed(Filter.everything(), () -> parser.apply(in)));
    }

    /** At Algolia a replica's order and the distance outrank optional filters. A native boost would outrank those. */
    private static void readOrder(Input optional, Order.Sort sort, @Nullable Point center, RequestBuilder request) {
        List<BoostRule> boosts = optional.parsed(List.of(), () -> FilterLists.optionalFilters(optional));
        if (sort != Order.Sort.RELEVANCE) {
            request.set(Order.SORT, sort);
        } else if (center != null) {
            request.add(Order.ORDER_BY, new Order.Key(Order.Key.GEO_DISTANCE, false, 0, center, "aroundLatLng"));
        } else {
            request.set(Boosting.BOOST_RULES, boosts);
        }
    }

    private static void readShopper(Input in, RequestBuilder request) {
        request.set(ShopperAccess.ANONYMOUS_ID, in.get("userToken").id());
        int impact = ParameterValues.integer(in.get("personalizationImpact"), -1, 0, 100);
        if (!ParameterValues.bool(in.get("enablePersonalization"), true)) {
            request.set(Personalization.PERSONALIZATION_WEIGHT, 0.0);
        } else if (impact >= 0) {
            request.set(Personalization.PERSONALIZATION_WEIGHT, HEAVIEST_PERSONALIZATION * impact / 100);
        }
        request.set(Boosting.ENABLE_BOOSTING_CAMPAIGNS, ParameterValues.bool(in.get("enableRules"), true))
                .set(Boosting.BOOSTING_TAGS, ParameterValues.names(in.get("ruleContexts"), MOST_CONTEXTS));
    }
}
