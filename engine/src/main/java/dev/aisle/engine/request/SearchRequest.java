package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.object;
import static dev.aisle.engine.input.ValueType.wrapper;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search.
 *
 * @param facets null if the matching context of the settings chooses them
 * @param autoFacets whether the hits choose the facets, where neither the request nor its context does
 * @param askedAbout the ids of {@link #QUERY_PRODUCT_EXISTENCE}, or null if the request has none
 */
public record SearchRequest(
        TextQuery text,
        PartialMatching partial,
        Filtering filtering,
        Expression advancedQ,
        Order order,
        Boosting boosting,
        Placement placement,
        Personalization personalization,
        Page page,
        HitDetails details,
        boolean dedupe,
        boolean reformulations,
        @Nullable List<FacetSpec> facets,
        boolean autoFacets,
        @Nullable List<String> askedAbout) {
    private static final Property<List<String>> ASKED_IDS = Property.of(
            "product_ids", Filtering.IDS, "The reply says of each whether it is among the hits, on any page.");

    public static final Property<Expression> ADVANCED_Q =
            Property.of("advanced_q", Expression.WITH_WORDS, "Words, phrases and conditions in the syntax of `fq`.");
    public static final Property<Boolean> DEDUPE_PRODUCT_GROUP_ID = Property.of(
            "dedupe_product_group_id", BOOLEAN, true, "`false` counts and lists variants instead of products.");
    public static final Property<Boolean> REFORMULATIONS =
            Property.of("reformulations", BOOLEAN, false, "Adds other ways to search for the words.");
    public static final Property<List<FacetSpec>> FACETS =
            Property.of("facets", FacetSpec.LIST, "Without it, the matching context's facets come.");
    public static final Property<Boolean> AUTO_FACETS = Property.of(
            "auto_facets",
            BOOLEAN,
            false,
            "Where neither `facets` nor a context gives any, chooses facets that suit the hits. Also adds `sorts`.");
    public static final Property<List<String>> QUERY_PRODUCT_EXISTENCE =
            Property.of("query_product_existence", wrapper(ASKED_IDS), "Asks whether some products are hits.");
    public static final ValueType<SearchRequest> TYPE =
            object(SearchRequest::read).named("SearchRequest", "A search. `null` is the same as leaving a field out.");

    /** Throws {@link dev.aisle.engine.input.InvalidInputException} with every fault of the body. */
    public static SearchRequest parse(JsonNode body) {
        return TYPE.parse(body, "body");
    }

    /** The same search with other facets. */
    public SearchRequest withFacets(List<FacetSpec> other) {
        return with(order, page, other);
    }

    public SearchRequest withOrder(Order other) {
        return with(other, page, facets);
    }

    public SearchRequest withPage(Page other) {
        return with(order, other, facets);
    }

    private SearchRequest with(Order order, Page page, @Nullable List<FacetSpec> facets) {
        return new SearchRequest(
                text,
                partial,
                filtering,
                advancedQ,
                order,
                boosting,
                placement,
                personalization,
                page,
                details,
                dedupe,
                reformulations,
                facets,
                autoFacets,
                askedAbout);
    }

    private static SearchRequest read(Input in) {
        Order order = Order.read(in);
        return new SearchRequest(
                TextQuery.read(in),
                PartialMatching.read(in),
                Filtering.read(in, order.isRelevance() ? Filtering.Unavailable.BURY : Filtering.Unavailable.SHOW),
                in.get(ADVANCED_Q),
                order,
                Boosting.read(in),
                Placement.read(in),
                Personalization.read(in),
                Page.read(in),
                HitDetails.read(in),
                in.get(DEDUPE_PRODUCT_GROUP_ID),
                in.get(REFORMULATIONS),
                in.find(FACETS),
                in.get(AUTO_FACETS),
                in.find(QUERY_PRODUCT_EXISTENCE));
    }
}
