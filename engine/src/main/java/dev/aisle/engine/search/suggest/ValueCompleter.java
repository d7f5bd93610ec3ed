package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.facet.ValueCounts;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.suggest.ValueMatcher.Tolerance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.util.FixedBitSet;

/** Completes the values of a field such as the brand, most hits first. For one use. */
final class ValueCompleter {
    /** Counting one value through its postings takes about as long as reading this many variants' doc values. */
    private static final int READS_PER_VALUE = 400;

    private record Counted(int rank, int hits) {}

    private final SuggestContext context;
    private final CompletionRequest request;
    private final String field;
    private final ValueWords values;
    private final ColumnReader column;
    private final Comparator<Counted> mostHitsFirst;

    ValueCompleter(SuggestContext context, CompletionRequest request, String field, ValueWords values) {
        this.context = context;
        this.request = request;
        this.field = field;
        this.values = values;
        this.column = context.search().reader().column(field);
        // A rank comes from counts over the whole catalog, so it breaks ties only for a caller who sees it all.
        boolean byRank = context.search().reader().isWhole();
        this.mostHitsFirst = Comparator.comparingInt(Counted::hits)
                .reversed()
                .thenComparingInt(counted -> byRank ? counted.rank() : values.value(counted.rank()));
    }

    /** Tries an exact match, then allows for missing spaces, and then for typos, until something is found. */
    List<Completion> complete(CompletionScope scope) throws IOException {
        List<Token> typed = Tokenizer.ofQuery(PlainText.ofName(request.q()), context.language());
        List<Completion> completions = new ArrayList<>();
        for (Tolerance tolerance : Tolerance.values()) {
            BitSet ranks =
                    new ValueMatcher(context.search(), values, tolerance).matching(typed, request.isUnfinished());
            TypedMarkup markup = new TypedMarkup(request.q(), tolerance == Tolerance.TYPOS, context.language());
            for (Counted counted : best(ranks, scope)) {
                String text = column.spelling(values.value(counted.rank())).asText();
                completions.add(markup.completion(PlainText.ofName(text), counted.hits()));
            }
            if (!completions.isEmpty()) {
                break;
            }
        }
        return completions;
    }

    /** A value belongs to the first tier in which it occurs, but its hits are counted in all tiers. */
    private List<Counted> best(BitSet ranks, CompletionScope scope) throws IOException {
        List<FixedBitSet> tiers = scope.tiers(context.scoring().profile());
        List<Counted> best = new ArrayList<>();
        for (int tier = 0; tier < tiers.size() && best.size() < request.rows() && !ranks.isEmpty(); tier++) {
            List<Counted> own = new ArrayList<>();
            for (Counted counted : commonest(ranks, tiers.get(tier), request.rows() - best.size())) {
                own.add(tier == tiers.size() - 1 ? counted : recounted(counted.rank(), scope.all()));
                ranks.clear(counted.rank());
            }
            own.sort(mostHitsFirst);
            best.addAll(own);
        }
        return best;
    }

    /**
     * Top-k with early termination: counts values through their postings, the commonest first, until no later one can
     * reach the page. If a narrow filter makes that take too long, it counts the variants' doc values instead.
     */
    private SortedSet<Counted> commonest(BitSet ranks, FixedBitSet variants, int count) throws IOException {
        TermLookup terms = context.catalog().terms(Fields.VALUE);
        Grouping grouping = context.search().grouping();
        int lookupsLeft = variants.cardinality() / READS_PER_VALUE;
        ValueCounts counts = null;
        TreeSet<Counted> best = new TreeSet<>(mostHitsFirst);
        for (int rank = ranks.nextSetBit(0);
                rank >= 0 && (best.size() < count || mayPass(rank, best.last()));
                rank = ranks.nextSetBit(rank + 1)) {
            int ord = values.value(rank);
            if (counts == null && (lookupsLeft-- == 0 || !ValueTerms.hasTerm(field, column.key(ord)))) {
                counts = ValueCounts.of(column, variants, grouping);
            }
            int hits = counts == null
                    ? terms.find(ValueTerms.term(field, column.key(ord))).count(variants, grouping)
                    : counts.get(ord);
            if (hits > 0 && best.add(new Counted(rank, hits)) && best.size() > count) {
                best.removeLast();
            }
        }
        return best;
    }

    private boolean mayPass(int rank, Counted last) {
        return context.search().reader().isWhole()
                ? values.mostHits(rank) > last.hits()
                : values.mostHits(rank) >= last.hits();
    }

    private Counted recounted(int rank, FixedBitSet variants) throws IOException {
        Filter filter = new Filter.OneOf(field, List.of(column.spelling(values.value(rank))));
        return new Counted(rank, context.count(new FilterRunner(context.search()).meeting(filter, variants)));
    }
}
