package dev.aisle.engine.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A search.
 *
 * @param facets null if the matching context chooses them
 * @param askedAbout the ids of which the reply says whether they are among the hits; null if it says nothing
 */
public record SearchRequest(
        TextQuery wording,
        PartialMatching partial,
        Filtering narrowing,
        Expression advancedQ,
        Order order,
        Boosting boosting,
        Placement placing,
        Personalization personalization,
        Page page,
        HitDetails details,
        boolean dedupe,
        boolean reformulations,
        @Nullable List<FacetSpec> facets,
        @Nullable List<String> askedAbout) {
    static final int LONGEST_Q = 512;
    static final int MOST_FIELDS = 200;

    /** Throws {@link dev.aisle.engine.input.InvalidInputException} with every fault of the body. */
    public static SearchRequest parse(JsonNode body) {
        return Input.read(body, "body", SearchRequest::read);
    }

    /** The body that a GET's parameters stand for. */
    public static ObjectNode bodyOf(Map<String, String> parameters) {
        return Parameters.toBody(parameters);
    }

    /** The same search with other facets. */
    public SearchRequest withFacets(List<FacetSpec> other) {
        return new SearchRequest(
                wording,
                partial,
                narrowing,
                advancedQ,
                order,
                boosting,
                placing,
                personalization,
                page,
                details,
                dedupe,
                reformulations,
                other,
                askedAbout);
    }

    private static SearchRequest read(Input in) {
        Input facets = in.get("facets");
        Input existence = in.get("query_product_existence");
        Order order = Order.read(in);
        return new SearchRequest(
                TextQuery.read(in),
                PartialMatching.read(in),
                Filtering.read(in, order.isRelevance() ? Filtering.Unavailable.BURY : Filtering.Unavailable.SHOW),
                Expression.readWithWords(in.get("advanced_q")),
                order,
                Boosting.read(in),
                Placement.read(in),
                Personalization.read(in),
                Page.read(in),
                HitDetails.read(in),
                in.get("dedupe_product_group_id").bool(true),
                in.get("reformulations").bool(false),
                facets.isPresent() ? FacetSpec.readAll(facets) : null,
                existence.isPresent()
                        ? existence.object(asked -> asked.get("product_ids").list(Filtering.MOST_IDS, Input::id))
                        : null);
    }

    static FieldPatterns fieldList(Input in, FieldPatterns fallback) {
        Input fl = in.get("fl");
        return fl.isPresent() ? new FieldPatterns(fl.list(MOST_FIELDS, name -> name.text(LONGEST_Q))) : fallback;
    }
}
