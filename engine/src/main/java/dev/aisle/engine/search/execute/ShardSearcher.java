package dev.aisle.engine.search.execute;

import dev.aisle.engine.request.Anchor;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.facet.CategoryDomains;
import dev.aisle.engine.search.execute.facet.FacetCounter;
import dev.aisle.engine.search.execute.facet.ShardSurvey;
import dev.aisle.engine.search.execute.filter.Domain;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.filter.IdLookup;
import dev.aisle.engine.search.plan.CategoryCampaign;
import dev.aisle.engine.search.plan.Interpretation;
import dev.aisle.engine.search.plan.QueryChoices;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Executes one search on one shard. The calls come in the order of the methods, all with the same plan but for its
 * fallback, its anchors and its facets, and it keeps what they share. For one thread.
 */
public final class ShardSearcher {
    private final Shard shard;
    private final SearchContext context;
    private final FilterRunner filters;
    private final Domain domain;
    private final @Nullable SemanticMatcher semantic;
    private final IdentityHashMap<WordClause, FixedBitSet> matches = new IdentityHashMap<>(4);

    /** The variants of the domain that only people's choices find. */
    private final @Nullable FixedBitSet chosen;

    private @Nullable FixedBitSet partialMatches;
    private @Nullable Tiers unselected;
    private @Nullable ShardSurvey survey;

    /** The full matches, and the partial ones if there are any, which either follow them or are listed apart. */
    private record Tiers(Tier full, @Nullable Tier partial, boolean isSeparated) {
        List<Tier> listed() {
            return partial == null || isSeparated ? List.of(full) : List.of(full, partial);
        }

        @Nullable
        Tier separated() {
            return isSeparated ? partial : null;
        }
    }

    /**
     * A shard's result, and what stays on the shard for the fetch stage.
     *
     * @param found the variants behind the total. Shared: do not change it
     */
    public record Execution(
            ShardResult result,
            FixedBitSet found,
            @Nullable HitList hits,
            @Nullable HitList separated) {}

    public ShardSearcher(Shard shard, QueryPlan plan) throws IOException {
        this.shard = shard;
        this.context = shard.context();
        this.filters = new FilterRunner(context);
        this.domain = new Domain(context, plan.domain());
        Interpretation.Semantic query = plan.words().semantic();
        this.semantic = query == null ? null : new SemanticMatcher(shard, query);
        QueryChoices choices = plan.words().choices();
        FixedBitSet added = choices.products().isEmpty()
                ? null
                : new ShardChoices(shard)
                        .added(choices, shard.matcher().visible(plan.words().full()));
        this.chosen = added == null ? null : domain.within(added);
    }

    /** How many products of the domain meet one of some clauses. */
    public int count(List<WordClause> anyOf) throws IOException {
        return context.grouping().count(matches(anyOf));
    }

    /** The anchor rules of which an anchor matches. Filters do not count here, so that no selection changes what is promoted. */
    public List<Anchor> anchorsThatMatch(QueryPlan plan) throws IOException {
        FixedBitSet listed = fullMatches(plan);
        if (plan.fallback() != null && !plan.request().partial().separated()) {
            listed = union(listed, partialMatches(plan, plan.fallback()));
        }
        var ids = new IdLookup(context);
        List<Anchor> matching = new ArrayList<>();
        for (Anchor anchor : plan.rules().anchors()) {
            if (ids.products(anchor.anchorIds()).intersects(listed)) {
                matching.add(anchor);
            }
        }
        return matching;
    }

    /** The matches by which facets are chosen: those before every selection but the category's. */
    public ShardSurvey survey(QueryPlan plan) throws IOException {
        Stream<FieldFilter> categories =
                plan.selections().stream().filter(filter -> CategoryLevels.isCategories(filter.field()));
        List<FieldFilter> narrowing =
                Stream.concat(plan.filters().stream(), categories).toList();
        survey = new ShardSurvey(context, narrowed(tiers(plan).listed(), narrowing), shard.isAlone());
        return survey;
    }

    /** Without {@code withHits} it gives only the total and the facets. */
    public Execution execute(QueryPlan plan, boolean withHits) throws IOException {
        Tiers all = tiers(plan);
        List<Tier> tiers = all.listed();
        CategoryDomains categories = plan.rules().byCategory().isEmpty() || plan.facets() == null
                ? null
                : new CategoryDomains(
                        context,
                        plan,
                        domain.variants(),
                        narrowed(unselectedTiers(plan).listed(), List.of()),
                        filters);
        var facets = new FacetCounter(context, narrowed(tiers, plan.filters()), plan.selections(), filters, categories);
        if (survey != null) {
            facets.reuse(survey);
        }
        FixedBitSet found = facets.selected();
        FacetCounter.Result counts =
                plan.facets() == null ? FacetCounter.Result.NONE : facets.count(plan.facets(), shard.isAlone());
        int total = context.grouping().count(found);
        if (!withHits) {
            return new Execution(new ShardResult(total, counts, null, null, 0, Set.of()), found, null, null);
        }
        var hits = new HitList(shard, plan, semantic, tiers, found, chosen);
        TopHits top = TopHitsCollector.collect(shard, plan, hits);
        HitList separated = null;
        Tier partial = all.separated();
        if (partial != null) {
            FixedBitSet variants = filtered(plan, partial.variants());
            context.grouping().removeProducts(variants, found);
            separated = new HitList(shard, plan, semantic, List.of(partial), variants, chosen);
        }
        TopHits topSeparated = separated == null ? null : TopHitsCollector.collect(shard, plan, separated);
        var result = new ShardResult(total, counts, top, topSeparated, correctedTotal(plan), foundIds(plan, found));
        return new Execution(result, found, hits, separated);
    }

    /** A new set of the variants that meet every condition but the words. */
    public FixedBitSet eligible(QueryPlan plan) throws IOException {
        return filtered(plan, domain.variants());
    }

    /**
     * The variants that hold the words, and those that people chose for them. Only the former decide whether partial matches
     * follow, so that a few choices cannot empty a page. Shared: do not change it.
     */
    private FixedBitSet fullMatches(QueryPlan plan) throws IOException {
        FixedBitSet holding = matches(plan.words().full());
        return chosen == null ? holding : union(holding, chosen);
    }

    /** The variants of the domain that meet a clause. Shared: do not change it. */
    private FixedBitSet matches(WordClause clause) throws IOException {
        FixedBitSet variants = matches.get(clause);
        if (variants == null) {
            variants = domain.within(shard.matcher().visible(clause));
            matches.put(clause, variants);
        }
        return variants;
    }

    private FixedBitSet matches(List<WordClause> anyOf) throws IOException {
        FixedBitSet variants = matches(anyOf.getFirst());
        for (WordClause clause : anyOf.subList(1, anyOf.size())) {
            variants = union(variants, matches(clause));
        }
        return variants;
    }

    /** The tiers, with what the campaigns of the selected categories add and take away. */
    private Tiers tiers(QueryPlan plan) throws IOException {
        Tiers tiers = unselectedTiers(plan);
        if (plan.rules().byCategory().stream().noneMatch(CategoryCampaign::applies)) {
            return tiers;
        }
        FixedBitSet full = tiers.full().variants().clone();
        for (CategoryCampaign campaign : plan.rules().byCategory()) {
            if (campaign.applies()) {
                Arrays.stream(IdLookup.docsOfShop(context, campaign.pinned()))
                        .filter(domain.variants()::get)
                        .forEach(full::set);
            }
        }
        removeHidden(plan, full);
        Tier partial = tiers.partial();
        if (partial != null) {
            partial = new Tier(false, partial.variants().clone(), partial.match());
            partial.variants().andNot(full);
            removeHidden(plan, partial.variants());
        }
        return new Tiers(new Tier(true, full, tiers.full().match()), partial, tiers.isSeparated());
    }

    /** The tiers as they are whatever is selected. */
    private Tiers unselectedTiers(QueryPlan plan) throws IOException {
        if (unselected == null) {
            Tier full = fullTier(plan);
            Tier partial = plan.fallback() == null ? null : partialTier(plan, plan.fallback(), full);
            unselected = new Tiers(full, partial, plan.request().partial().separated());
        }
        return unselected;
    }

    /** Removes what the campaigns of the selected categories hide or filter out. */
    private void removeHidden(QueryPlan plan, FixedBitSet variants) throws IOException {
        for (CategoryCampaign campaign : plan.rules().byCategory()) {
            if (campaign.applies()) {
                for (int doc : IdLookup.docsOfShop(context, campaign.hidden())) {
                    context.catalog().grouping().removeProduct(variants, doc);
                }
                if (campaign.fq() != null) {
                    filters.narrow(campaign.fq(), variants);
                }
            }
        }
    }

    /** The full matches, and the products that {@code include}, pins and anchors bring in whatever their words. */
    private Tier fullTier(QueryPlan plan) throws IOException {
        FixedBitSet variants = fullMatches(plan);
        List<String> asked = new ArrayList<>(plan.request().filtering().include());
        plan.rules().anchors().forEach(anchor -> asked.add(anchor.id()));
        List<String> pinned = plan.rules().added();
        if (!asked.isEmpty() || !pinned.isEmpty()) {
            variants = union(variants, new IdLookup(context).all(asked));
            variants.or(IdLookup.ofShop(context).all(pinned));
            variants.and(domain.variants());
        }
        return new Tier(true, variants, shard.matcher().matcher(plan.words().query()));
    }

    private Tier partialTier(QueryPlan plan, QueryPlan.Fallback fallback, Tier full) throws IOException {
        FixedBitSet variants = partialMatches(plan, fallback);
        variants.andNot(full.variants());
        return new Tier(false, variants, shard.matcher().matcher(fallback.ranked()));
    }

    private FixedBitSet partialMatches(QueryPlan plan, QueryPlan.Fallback fallback) throws IOException {
        if (partialMatches == null) {
            FixedBitSet variants = matches(fallback.clauses()).clone();
            if (fallback.addsNeighbours() && semantic != null) {
                variants.or(semantic.near(domain.variants()));
            }
            variants.andNot(matches(plan.words().full()));
            partialMatches = variants;
        }
        return partialMatches;
    }

    /** The variants of the tiers that meet some filters. May be a tier's own set: do not change it. */
    private FixedBitSet narrowed(List<Tier> tiers, List<FieldFilter> by) throws IOException {
        if (tiers.size() == 1 && by.isEmpty()) {
            return tiers.getFirst().variants();
        }
        FixedBitSet variants =
                union(tiers.getFirst().variants(), tiers.getLast().variants());
        for (FieldFilter filter : by) {
            filters.narrow(filter.toFilter(), variants);
        }
        return variants;
    }

    /** A new set of those variants of the domain that meet all of the request's {@code filters}. */
    private FixedBitSet filtered(QueryPlan plan, FixedBitSet variants) throws IOException {
        Stream<FieldFilter> all = Stream.concat(plan.filters().stream(), plan.selections().stream());
        FixedBitSet meeting =
                filters.meeting(new Filter.All(all.map(FieldFilter::toFilter).toList()), variants);
        removeHidden(plan, meeting);
        return meeting;
    }

    private int correctedTotal(QueryPlan plan) throws IOException {
        Interpretation.Spelling spelling = plan.words().spelling();
        return spelling == null || spelling.isApplied()
                ? 0
                : context.grouping().count(filtered(plan, matches(spelling.full())));
    }

    private Set<String> foundIds(QueryPlan plan, FixedBitSet found) throws IOException {
        List<String> asked = plan.request().askedAbout();
        if (asked == null) {
            return Set.of();
        }
        var ids = new IdLookup(context);
        Set<String> among = new HashSet<>();
        for (String id : asked) {
            if (ids.docs(id).stream().anyMatch(found::get)) {
                among.add(id);
            }
        }
        return among;
    }

    private static FixedBitSet union(FixedBitSet one, FixedBitSet other) {
        FixedBitSet union = one.clone();
        union.or(other);
        return union;
    }
}
