package dev.aisle.engine.search.reduce;

import dev.aisle.engine.reply.Spellcheck;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.search.execute.ShardResult;
import dev.aisle.engine.search.execute.TopHits;
import dev.aisle.engine.search.execute.facet.FacetCounter;
import dev.aisle.engine.search.plan.Interpretation;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.search.plan.spell.Correction;
import dev.aisle.engine.search.plan.words.WordClause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Puts the answers of the shards together. */
public final class Reducer {
    private Reducer() {}

    /**
     * The plan with the first of its fallbacks that finds anything, or else the last. It stays as it is if enough products
     * match in full. {@code count} gives the products that meet one of some clauses on all shards together.
     */
    public static QueryPlan withFallback(
            QueryPlan plan, IOSupplier<List<QueryPlan.Fallback>> fallbacks, IOFunction<List<WordClause>, Integer> count)
            throws IOException {
        if (!plan.mayFallBack()
                || count.apply(List.of(plan.words().full()))
                        > plan.request().partial().threshold()) {
            return plan;
        }
        Iterator<QueryPlan.Fallback> next = fallbacks.get().iterator();
        QueryPlan.Fallback fallback = next.next();
        while (next.hasNext() && count.apply(fallback.clauses()) == 0) {
            fallback = next.next();
        }
        return plan.with(fallback);
    }

    public static ReducedResult reduce(QueryPlan plan, List<ShardResult> results) throws IOException {
        int total = 0;
        int correctedTotal = 0;
        List<FacetCounter.Result> facets = new ArrayList<>();
        for (ShardResult result : results) {
            total += result.total();
            correctedTotal += result.correctedTotal();
            facets.add(result.facets());
        }
        return new ReducedResult(
                total,
                plan.facets() == null ? null : FacetReducer.reduce(plan.facets(), plan.selections(), facets),
                page(plan, results, ShardResult::hits),
                plan.request().partial().separated() ? page(plan, results, ShardResult::separated) : null,
                spellcheck(plan.words(), total, correctedTotal),
                existence(plan.request().askedAbout(), results));
    }

    private static List<PlacedHit> page(
            QueryPlan plan, List<ShardResult> results, Function<ShardResult, @Nullable TopHits> list) {
        List<TopHits> candidates = new ArrayList<>();
        for (ShardResult result : results) {
            Optional.ofNullable(list.apply(result)).ifPresent(candidates::add);
        }
        Page page = plan.request().page();
        if (candidates.isEmpty() || page.rows() == 0) {
            return List.of();
        }
        List<PlacedHit> first = new Arrangement(plan, candidates).first(page.end());
        return first.subList(Math.min(page.start(), first.size()), first.size());
    }

    private static @Nullable Spellcheck spellcheck(Interpretation words, int total, int correctedTotal) {
        Interpretation.Spelling spelling = words.spelling();
        if (spelling == null) {
            return words.query().tokens().isEmpty() ? null : Spellcheck.NO_ERRORS;
        }
        Correction fix = spelling.correction();
        int found = spelling.isApplied() ? total : correctedTotal;
        return new Spellcheck(
                new Spellcheck.Suggestion(fix.original(), fix.originalMarkup(), fix.text(), fix.markup(), found),
                spelling.isApplied());
    }

    private static @Nullable Map<String, Boolean> existence(@Nullable List<String> ids, List<ShardResult> results) {
        if (ids == null) {
            return null;
        }
        Map<String, Boolean> existence = new LinkedHashMap<>();
        ids.forEach(id -> existence.put(
                id, results.stream().anyMatch(result -> result.foundIds().contains(id))));
        return existence;
    }
}
