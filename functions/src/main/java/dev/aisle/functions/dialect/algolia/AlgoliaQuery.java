package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One request, read.
 *
 * @param parameters as they were sent
 * @param hasId whether the result gets a {@code queryID}
 */
record AlgoliaQuery(
        ObjectNode parameters,
        String indexName,
        String text,
        NativeBody body,
        AlgoliaPage paging,
        AlgoliaFacets faceting,
        HitOptions shape,
        boolean hasId) {
    private static final int MOST_CONTEXTS = 100;
    private static final double HEAVIEST_PERSONALIZATION = 5;

    /** Throws {@link InvalidInputException} with every fault of the parameters. */
    static AlgoliaQuery read(ObjectNode parameters, Predicate<String> isIndex) {
        return Input.read(parameters, "body", in -> read(in, parameters, isIndex));
    }

    private static AlgoliaQuery read(Input in, ObjectNode parameters, Predicate<String> isIndex) {
        var body = new NativeBody();
        String indexName = in.get("indexName").required().string("");
        Replica replica = Replica.named(indexName, isIndex);
        body.json().put("engine_id", replica.index());
        String text = TextParameters.read(in, body.json());
        Input filters = in.get("filters");
        body.narrow(
                filters.path(),
                filters.parsed("", () -> AlgoliaFilterParser.translate(filters.string(""), filters.path())));
        FilterLists.read(in, body);
        readOrder(in, replica, GeoParameters.read(in, body), body.json());
        readShopper(in, body.json());
        String distinct = ParameterValues.choice(in.get("distinct"), "true", "false", "1", "0");
        AlgoliaPage paging = AlgoliaPage.read(in);
        body.json()
                .put("dedupe_product_group_id", distinct.equals("true") || distinct.equals("1"))
                .put("start", paging.slice().start())
                .put("rows", paging.slice().rows());
        FixedParameters.check(in);
        return new AlgoliaQuery(
                parameters,
                indexName,
                text,
                body,
                paging,
                AlgoliaFacets.read(in, body),
                HitOptions.read(in, body),
                ParameterValues.bool(in.get("clickAnalytics"), false));
    }

    /** A native boost ranks before any order. At Algolia a replica's order and the distance go first, so they win. */
    private static void readOrder(Input in, Replica replica, @Nullable ObjectNode point, ObjectNode body) {
        Input optional = in.get("optionalFilters");
        List<String> boosts = optional.parsed(List.of(), () -> FilterLists.boosts(optional));
        if (replica.sort() != null) {
            body.put("sort", replica.sort());
        } else if (point != null) {
            body.putArray("order_by").addObject().put("field", "_geo_distance").set("geo", point);
        } else {
            boosts.forEach(
                    boost -> body.withArrayProperty("boost_rules").addObject().put("boost_fq", boost));
        }
    }

    private static void readShopper(Input in, ObjectNode body) {
        Input token = in.get("userToken");
        if (token.isPresent()) {
            body.put("anonymous_id", token.id());
        }
        int impact = ParameterValues.integer(in.get("personalizationImpact"), -1, 0, 100);
        if (!ParameterValues.bool(in.get("enablePersonalization"), true)) {
            body.put("personalization_weight", 0);
        } else if (impact >= 0) {
            body.put("personalization_weight", HEAVIEST_PERSONALIZATION * impact / 100);
        }
        if (!ParameterValues.bool(in.get("enableRules"), true)) {
            body.put("enable_boosting_campaigns", false);
        }
        for (String context : ParameterValues.names(in.get("ruleContexts"), MOST_CONTEXTS)) {
            body.withArrayProperty("boosting_tags").add(context);
        }
    }
}
