package dev.aisle.engine.search.plan;

import dev.aisle.engine.request.Anchor;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every shard is to do for one search. It is plain data, which can be printed and compared.
 *
 * @param request for the parts that need no planning, such as the page. Its order may be a campaign's
 * @param filters those of the request's {@code filters} that narrow every count
 * @param selections the others: each narrows the hits, and the counts of every facet but its own
 * @param facets null if the reply has none
 * @param fallback null until too few variants have been found to match in full
 */
public record QueryPlan(
        SearchRequest request,
        Interpretation words,
        DomainPlan domain,
        List<FieldFilter> filters,
        List<FieldFilter> selections,
        @Nullable FacetsPlan facets,
        RulePlan rules,
        @Nullable Fallback fallback) {

    /**
     * A way to find partial matches.
     *
     * @param clauses a partial match meets one of them
     * @param ranked the query by which partial matches are scored
     * @param addsNeighbours whether the products that are near in meaning are partial matches too
     */
    public record Fallback(List<WordClause> clauses, WordQuery ranked, boolean addsNeighbours) {}

    /** Whether the request takes partial matches, if few enough variants match in full. */
    public boolean mayFallBack() {
        return request.partial().enabled() && (!words.query().tokens().isEmpty() || words.semantic() != null);
    }

    public QueryPlan with(Fallback chosen) {
        return new QueryPlan(request, words, domain, filters, selections, facets, rules, chosen);
    }

    public QueryPlan withFacets(FacetsPlan chosen) {
        return new QueryPlan(request, words, domain, filters, selections, chosen, rules, fallback);
    }

    /** The same list, for another page of it and without facets. */
    public QueryPlan withPage(Page page) {
        return new QueryPlan(request.withPage(page), words, domain, filters, selections, null, rules, fallback);
    }

    /** The same with only some of its anchors. */
    public QueryPlan withAnchors(List<Anchor> kept) {
        var fewer = new RulePlan(
                rules.pins(), rules.added(), rules.byCategory(), rules.names(), kept, rules.boosts(), rules.applied());
        return new QueryPlan(request, words, domain, filters, selections, facets, fewer, fallback);
    }
}
