package dev.aisle.engine.search.plan;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.settings.Context;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes the plan of one search. It throws {@link InvalidInputException} for a request that does not fit the index, and
 * {@link NotAllowedException} for one that goes beyond its caller's rights. For one thread.
 */
public final class QueryPlanner {
    private final PlanningContext context;
    private final RuleMatcher rules;
    private final Instant now;
    private final QueryChoices.Source choices;

    public QueryPlanner(PlanningContext context, RuleMatcher rules, Instant now, QueryChoices.Source choices) {
        this.context = context;
        this.rules = rules;
        this.now = now;
        this.choices = choices;
    }

    /** Without {@code withHits}, the plan is only for the total and the facets. */
    public QueryPlan plan(SearchRequest request, boolean withHits) throws IOException {
        Filtering filtering = request.filtering();
        var filterPlanner = new FilterPlanner(context);
        List<FieldFilter> filters = filterPlanner.checked(filtering);
        Interpretation words = new Interpreter(context, request, choices).interpret();
        List<String> queries = queriesOf(request, words);
        ChosenCategories categories = rules.categories(filtering, context.index());
        var campaigns = new CampaignPlanner(rules, request, queries, categories, now);
        DomainPlan domain = filterPlanner.domain(
                filtering, List.of(request.advancedQ()), words.segmentation().conditions(), campaigns.ofDomain());
        check(request.details());
        FacetsPlan facets = mayBorrowContext(request, queries, categories)
                ? FacetsPlan.UNCHOSEN
                : new FacetPlanner(context, filtering.groupsSpellings())
                        .plan(request, filters, () -> rules.context(queries, filtering, categories));
        SearchRequest sorted = campaigns.sorted(context.fields());
        BoostPlan boosts = withHits
                ? filterPlanner.boosts(
                        request.boosting(), filtering.geo(), request.text().language(), campaigns.ordering())
                : BoostPlan.NONE;
        for (Filter preferred :
                withHits && sorted.order().isRelevance() ? words.segmentation().preferred() : List.<Filter>of()) {
            boosts = boosts.and(new BoostPlan.Boost(null, filterPlanner.plan(preferred), List.of()));
        }
        List<FieldFilter> narrowing = new ArrayList<>();
        List<FieldFilter> selections = new ArrayList<>();
        for (FieldFilter filter : filters) {
            (filter.isSelection() && facets != null && facets.counts(filter.field()) ? selections : narrowing)
                    .add(filter);
        }
        return new QueryPlan(
                sorted,
                words,
                domain,
                narrowing,
                selections,
                facets,
                campaigns.plan(boosts, facets, context.index(), filterPlanner),
                null);
    }

    /** The ways to find partial matches, in the order in which to try them. Ask only when they are needed. */
    public List<QueryPlan.Fallback> fallbacks(QueryPlan plan) throws IOException {
        boolean interprets = plan.request().text().interprets(context.settings().interprets());
        return new FallbackPlanner(context, plan.words(), interprets)
                .fallbacks(plan.request().partial().threshold() > 0);
    }

    /** The facets that suit the matches, for a plan whose facets are {@link FacetsPlan#UNCHOSEN}. */
    public FacetsPlan chooseFacets(QueryPlan plan, MatchSurvey matches) throws IOException {
        var planner = new FacetPlanner(context, plan.request().filtering().groupsSpellings());
        List<FieldFilter> filters = Stream.concat(plan.filters().stream(), plan.selections().stream())
                .toList();
        var chooser = new FacetChooser(context, planner, matches);
        SearchRequest request = plan.request();
        List<String> queries = queriesOf(request, plan.words());
        ChosenCategories categories = rules.categories(request.filtering(), context.index());
        if (mayBorrowContext(request, queries, categories)) {
            categories = ChosenCategories.only(chooser.mainCategory());
        }
        Optional<Context> matched = rules.context(queries, request.filtering(), categories);
        FacetsPlan listed = planner.plan(request, filters, () -> matched);
        if (listed != null && !listed.equals(FacetsPlan.UNCHOSEN)) {
            return listed;
        }
        return planner.offering(
                matched.isEmpty() ? List.of() : planner.allowed(matched.get()), chooser.choose(), filters);
    }

    /**
     * Whether the request has only the fallback context, which was written for no product in particular. The context of the
     * category that most of its matches are in suits them better. Without words it is another page, which keeps its automatic facets.
     */
    private boolean mayBorrowContext(SearchRequest request, List<String> queries, ChosenCategories categories) {
        boolean hasWords = !request.text().q().isBlank();
        return request.autoFacets()
                && request.facets() == null
                && rules.hasContextOfCategory()
                && rules.context(queries, request.filtering(), categories)
                        .filter(found -> found.fallback()
                                && (hasWords || !(found.facets().isEmpty() || found.autoFacets())))
                        .isPresent();
    }

    /** The query as typed and as corrected. */
    static List<String> queriesOf(SearchRequest request, Interpretation words) {
        return List.of(request.text().q(), words.query().text().text());
    }

    private void check(HitDetails details) {
        context.fields().requireReturnable(details.fl(), "fl");
        context.fields().requireReturnable(details.highlight(), "highlight");
    }
}
