package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.Shard;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.plan.FilterPlanner;
import dev.aisle.engine.search.plan.phrase.Segmentation;
import dev.aisle.engine.search.plan.phrase.Segmenter;
import dev.aisle.engine.search.plan.words.HeadNoun;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.engine.view.SearchContext;
import dev.aisle.engine.view.TimeBudget;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** What suggestions need to plan many small queries, and to run each at once on one shard. For one thread. */
public record SuggestContext(
        PlanningContext planning, Shard shard, @Nullable Boolean interpret) {

    public SearchContext search() {
        return shard.context();
    }

    public ScoringContext scoring() {
        return shard.scoring();
    }

    public Catalog catalog() {
        return search().catalog();
    }

    public FieldAccess fields() {
        return search().fields();
    }

    public TimeBudget budget() {
        return search().budget();
    }

    /** How many hits a set of variants makes. */
    public int count(FixedBitSet variants) {
        return search().grouping().count(variants);
    }

    public Language language() {
        return planning.index().language();
    }

    /** Plans a text and opens its postings. {@code unfinished} says that the last word may go on. */
    public WordMatcher match(SearchedFields fields, String text, boolean unfinished) throws IOException {
        return shard.matcher().newMatcher(new QueryExpander(planning, fields).expand(text, unfinished));
    }

    /** A new set of the variants of a domain that a search for a text would find as full matches. */
    public FixedBitSet hits(SearchedFields fields, String text, FixedBitSet domain) throws IOException {
        Segmentation query = segment(fields, text);
        WordQuery words = new QueryExpander(planning, fields).expand(query.words(), false);
        WordMatcher match = shard.matcher().newMatcher(interprets() ? HeadNoun.focused(planning, words) : words);
        FixedBitSet hits = match.tokens().isEmpty() && query.conditions().isEmpty()
                ? catalog().none()
                : match.full(domain);
        narrow(query, hits);
        return hits;
    }

    boolean interprets() {
        return Objects.requireNonNullElse(interpret, planning.settings().interprets());
    }

    Segmentation segment(SearchedFields fields, String text) throws IOException {
        return interprets() ? Segmenter.of(planning, fields, text) : Segmentation.plain(text);
    }

    /** Keeps the variants that meet the conditions of a query's phrases. */
    void narrow(Segmentation query, FixedBitSet variants) throws IOException {
        if (!query.conditions().isEmpty()) {
            new FilterRunner(search())
                    .narrow(new FilterPlanner(planning).plan(new Filter.All(query.conditions())), variants);
        }
    }
}
