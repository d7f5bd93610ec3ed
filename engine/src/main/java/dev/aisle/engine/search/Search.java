package dev.aisle.engine.search;

import dev.aisle.engine.reply.CampaignContent;
import dev.aisle.engine.reply.CampaignOutcome;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Reformulations;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Anchor;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.HitList;
import dev.aisle.engine.search.execute.Shard;
import dev.aisle.engine.search.execute.ShardChoices;
import dev.aisle.engine.search.execute.ShardResult;
import dev.aisle.engine.search.execute.ShardSearcher;
import dev.aisle.engine.search.execute.facet.ShardSurvey;
import dev.aisle.engine.search.execute.rerank.RerankWindow;
import dev.aisle.engine.search.fetch.Fetcher;
import dev.aisle.engine.search.plan.FacetsPlan;
import dev.aisle.engine.search.plan.OfferedSorts;
import dev.aisle.engine.search.plan.QueryChoices;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.search.plan.QueryPlanner;
import dev.aisle.engine.search.plan.RuleMatcher;
import dev.aisle.engine.search.plan.RulePlan;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.reduce.PlacedHit;
import dev.aisle.engine.search.reduce.ReducedResult;
import dev.aisle.engine.search.reduce.Reducer;
import dev.aisle.engine.search.reduce.SummedSurvey;
import dev.aisle.engine.search.reformulate.Reformulator;
import dev.aisle.engine.search.suggest.SuggestContext;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Leads one search through its stages: plan, execute on each shard, reduce, and fetch. For one thread. */
final class Search {
    private final PlanningContext planning;
    private final RuleMatcher rules;
    private final Instant now;
    private final QueryPlanner planner;
    private final List<Shard> shards;
    private final List<ShardSearcher> searchers = new ArrayList<>();
    private final List<ShardSearcher.Execution> executions = new ArrayList<>();

    /** Each shard's number is its place in the list. */
    Search(PlanningContext planning, RuleMatcher rules, Instant now, List<Shard> shards) {
        this.planning = planning;
        this.rules = rules;
        this.now = now;
        boolean heedsChoices = shards.size() == 1 && !planning.settings().isInRecovery();
        this.planner = new QueryPlanner(
                planning, rules, now, heedsChoices ? new ShardChoices(shards.getFirst()) : QueryChoices.Source.NONE);
        this.shards = shards;
    }

    /** Without {@code withHits}, the reply has only the total and the facets. */
    SearchReply run(SearchRequest request, boolean withHits) throws IOException {
        return run(request, withHits, false);
    }

    /** A search of one shard, whose reply also says what became of each campaign. */
    SearchReply preview(SearchRequest request) throws IOException {
        return run(request, true, true);
    }

    private SearchReply run(SearchRequest request, boolean withHits, boolean reports) throws IOException {
        QueryPlan plan = plan(request, withHits);
        ReducedResult reduced = Reducer.reduce(plan, execute(plan, withHits));
        List<String> sorts = request.autoFacets() ? OfferedSorts.of(planning.fields()) : null;
        if (!withHits) {
            return SearchReply.ofFacets(
                    reduced.total(), Objects.requireNonNullElse(reduced.facets(), List.of()), sorts, timedOut());
        }
        boolean listsNames = reports
                || (planning.index().isTrusted()
                        && !planning.settings().rules().campaigns().isEmpty());
        return new SearchReply(
                reduced.total(),
                request.page().start(),
                fetch(plan, reduced.page(), ShardSearcher.Execution::hits),
                reduced.separated() == null
                        ? null
                        : fetch(plan, reduced.separated(), ShardSearcher.Execution::separated),
                plan.words().segmentation().reading(),
                reduced.spellcheck(),
                reduced.facets(),
                sorts,
                reduced.existence(),
                CampaignContent.of(plan.rules().applied(), listsNames, reports ? report(request, plan) : null),
                request.reformulations() ? reformulate(plan) : null,
                timedOut());
    }

    /** The hits of the one shard that a ranking model would reorder, or null if there are none. */
    @Nullable
    RerankWindow window(SearchRequest request) throws IOException {
        execute(plan(request, true), true);
        return Objects.requireNonNull(executions.getFirst().hits()).window();
    }

    /** The plan, with what depends on the matches of all shards settled: its fallback, which anchors match, and the facets that suit them. */
    QueryPlan plan(SearchRequest request, boolean withHits) throws IOException {
        QueryPlan first = planner.plan(request, withHits);
        for (Shard shard : shards) {
            searchers.add(new ShardSearcher(shard, first));
        }
        return withChosenFacets(
                withMatchingAnchors(Reducer.withFallback(first, () -> planner.fallbacks(first), this::count)));
    }

    private QueryPlan withChosenFacets(QueryPlan plan) throws IOException {
        if (!FacetsPlan.UNCHOSEN.equals(plan.facets())) {
            return plan;
        }
        List<ShardSurvey> surveys = new ArrayList<>();
        for (ShardSearcher searcher : searchers) {
            surveys.add(searcher.survey(plan));
        }
        return plan.withFacets(planner.chooseFacets(plan, new SummedSurvey(surveys)));
    }

    private QueryPlan withMatchingAnchors(QueryPlan plan) throws IOException {
        if (plan.rules().anchors().isEmpty()) {
            return plan;
        }
        Set<Anchor> matching = new HashSet<>();
        for (ShardSearcher searcher : searchers) {
            matching.addAll(searcher.anchorsThatMatch(plan));
        }
        return plan.withAnchors(
                plan.rules().anchors().stream().filter(matching::contains).toList());
    }

    List<ShardResult> execute(QueryPlan plan, boolean withHits) throws IOException {
        List<ShardResult> results = new ArrayList<>();
        for (ShardSearcher searcher : searchers) {
            executions.add(searcher.execute(plan, withHits));
            results.add(executions.getLast().result());
        }
        return results;
    }

    private int count(List<WordClause> anyOf) throws IOException {
        int count = 0;
        for (ShardSearcher searcher : searchers) {
            count += searcher.count(anyOf);
        }
        return count;
    }

    /** A record is read only when the reply is written. */
    private List<ProductHit> fetch(
            QueryPlan plan, List<PlacedHit> page, Function<ShardSearcher.Execution, @Nullable HitList> listOf)
            throws IOException {
        List<Fetcher> fetchers = new ArrayList<>();
        for (Shard shard : shards) {
            HitList list = listOf.apply(executions.get(shard.number()));
            if (list == null) {
                return List.of();
            }
            fetchers.add(new Fetcher(shard, plan, list));
        }
        return new LazyList<>(
                page.size(), i -> fetchers.get(page.get(i).hit().shard()).fetch(page.get(i)), this::timedOut);
    }

    /** Pins may stand beyond the page, so the list is arranged again as far as any of them can have been pushed. */
    private List<CampaignOutcome> report(SearchRequest request, QueryPlan plan) throws IOException {
        List<RulePlan.Pin> pins = plan.rules().pins();
        int deepest = pins.stream().mapToInt(RulePlan.Pin::position).max().orElse(0);
        QueryPlan deep = plan.withPage(
                new Page(0, deepest + pins.size() + request.placement().kept().size()));
        List<PlacedHit> list = pins.isEmpty()
                ? List.of()
                : Reducer.reduce(
                                deep,
                                List.of(searchers.getFirst().execute(deep, true).result()))
                        .page();
        return new CampaignReporter(
                        planning,
                        shards.getFirst().context(),
                        request,
                        plan.rules().applied(),
                        rules.misses(plan, planning.index(), now),
                        list)
                .outcomes();
    }

    /** Reformulations run searches of their own on sets of variants, which only an index of one shard can do. */
    private @Nullable Reformulations reformulate(QueryPlan plan) throws IOException {
        if (shards.size() > 1) {
            return null;
        }
        var context = new SuggestContext(
                planning, shards.getFirst(), plan.request().text().interpret());
        return new Reformulator(
                        context,
                        plan.words().query(),
                        searchers.getFirst().eligible(plan),
                        plan.request().details().fl())
                .of(executions.getFirst().found());
    }

    private boolean timedOut() {
        return planning.budget().ranOut();
    }
}
