package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.search.plan.FacetsPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Multi-select faceting: the words are matched once and each selection is applied once, and a facet is then counted under
 * every selection but its own. For one thread.
 */
public final class FacetCounter {
    /** So many facets are counted however late it is, so that a slow step before them does not empty a usual page. */
    private static final int SURE_FACETS = 8;

    private final SearchContext context;
    private final FixedBitSet matches;
    private final FilterRunner filters;
    private final @Nullable CategoryDomains categories;
    private final List<Selection> selections = new ArrayList<>();
    private final FixedBitSet selected;
    private @Nullable FacetDomain selectedMatches;

    private record Selection(FieldFilter filter, FixedBitSet variants) {}

    /** What a shard counted, and of the spare fields of {@code *} those that its matches have. */
    public record Result(Map<FacetPlan, FacetCounts> counts, Set<String> presentFields) {
        public static final Result NONE = new Result(Map.of(), Set.of());
    }

    /** {@code matches} meet every condition but the {@code selections}. {@code categories} is null if no campaign depends on one. */
    public FacetCounter(
            SearchContext context,
            FixedBitSet matches,
            List<FieldFilter> selections,
            FilterRunner filters,
            @Nullable CategoryDomains categories)
            throws IOException {
        this.context = context;
        this.matches = matches;
        this.filters = filters;
        this.categories = categories;
        for (FieldFilter filter : selections) {
            this.selections.add(new Selection(filter, filters.meeting(filter.toFilter(), matches)));
        }
        selected = meeting(this.selections);
    }

    /** The matches that meet every selection. Shared: do not change it. */
    public FixedBitSet selected() {
        return selected;
    }

    /** Takes over what a survey has counted, if that was about the same variants. */
    public void reuse(ShardSurvey survey) {
        if (survey.domain().variants().equals(selected)) {
            selectedMatches = survey.domain();
        }
    }

    /** A shard that {@code isAlone} gives only the values that get listed. One of several gives all, so that the sums are exact. */
    public Result count(FacetsPlan plan, boolean isAlone) throws IOException {
        var result = new Result(new HashMap<>(), new HashSet<>());
        for (FacetsPlan.Entry entry :
                plan.chosen(field -> isPresent(field) && result.presentFields().add(field))) {
            for (FacetPlan level : entry.levels()) {
                if (!(count(level, isAlone, result) instanceof FacetCounts.Values values)
                        || values.counts().isEmpty()) {
                    break;
                }
            }
            if (entry.facet() != null) {
                count(entry.facet(), isAlone, result);
            }
        }
        return result;
    }

    private boolean isPresent(String field) throws IOException {
        return !context.budget().isSpent()
                && !filters.meeting(new Filter.Exists(field), matches).scanIsEmpty();
    }

    private FacetCounts count(FacetPlan facet, boolean isAlone, Result into) throws IOException {
        boolean isLate = into.counts().size() >= SURE_FACETS && context.budget().isSpent();
        FacetCounts counts = isLate ? new FacetCounts.Uncounted() : count(facet, isAlone);
        into.counts().put(facet, counts);
        return counts;
    }

    private FacetCounts count(FacetPlan facet, boolean isAlone) throws IOException {
        List<FieldFilter> own = new ArrayList<>();
        List<Selection> others = new ArrayList<>();
        for (Selection selection : selections) {
            if (facet.owns(selection.filter())) {
                own.add(selection.filter());
            } else {
                others.add(selection);
            }
        }
        FacetDomain seen;
        if (categories != null && CategoryLevels.isCategories(facet.field())) {
            seen = categories.of(facet);
        } else {
            seen = own.isEmpty() ? selectedMatches() : FacetDomain.of(meeting(others));
        }
        return switch (facet.type()) {
            case TERM ->
                new TermFacet(context, facet, seen)
                        .count(own.isEmpty() ? List.of() : own.getLast().values(), isAlone);
            case RANGE -> RangeFacet.count(context, facet, seen);
            case TREE -> TreeFacet.count(context, facet, seen, own);
        };
    }

    private FacetDomain selectedMatches() {
        if (selectedMatches == null) {
            selectedMatches = FacetDomain.of(selected);
        }
        return selectedMatches;
    }

    private FixedBitSet meeting(List<Selection> wanted) {
        FixedBitSet variants = wanted.isEmpty() ? matches : matches.clone();
        wanted.forEach(selection -> variants.and(selection.variants()));
        return variants;
    }
}
