package dev.aisle.engine.search.execute.filter;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.Ids;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.SpellingGroups;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.FilterPlan;
import dev.aisle.engine.search.plan.FilterPlanner;
import dev.aisle.engine.search.plan.Operands;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Applies filters. For each condition it reads the postings or the candidates' values, whichever is less work. For one thread. */
public final class FilterRunner {
    /** About how many variants' values can be read in the time that one more term's postings take to open. */
    private static final int READS_PER_TERM = 16;

    private final SearchContext context;
    private final Catalog catalog;
    private final Operands operands;
    private @Nullable TermLookup values;
    private int applied;

    /** The words of the planned filter that is being applied. */
    private Map<Filter.OnWords, WordQuery> words = Map.of();

    public FilterRunner(SearchContext context) {
        this.context = context;
        this.catalog = context.catalog();
        this.operands = new Operands(context.reader().schema());
    }

    /** Removes from {@code variants} those that do not meet the filter, and those left unsettled when the time is spent. */
    public void narrow(FilterPlan plan, FixedBitSet variants) throws IOException {
        words = plan.words();
        narrow(plan.filter(), variants);
    }

    /** The same for a filter that has no condition on words. */
    public void narrow(Filter filter, FixedBitSet variants) throws IOException {
        if (variants.scanIsEmpty()) {
            return;
        }
        if (filter instanceof Filter.OnField
                && ++applied > FilterPlanner.SURE_CONDITIONS
                && context.budget().isSpent()) {
            variants.clear();
            return;
        }
        switch (filter) {
            case Filter.All all -> {
                for (Filter part : all.parts()) {
                    narrow(part, variants);
                }
            }
            case Filter.Any any -> {
                FixedBitSet failing = variants.clone();
                for (Filter part : any.parts()) {
                    failing.andNot(meeting(part, failing));
                }
                variants.andNot(failing);
            }
            case Filter.Not not -> narrowToOthers(not.part(), variants);
            case Filter.Exists exists -> variants.and(having(exists.field()));
            case Filter.OneOf oneOf -> narrowToValues(oneOf, variants);
            case Filter.AnySpelling any -> narrowToSpellings(any, variants);
            case Filter.InCategory category ->
                narrowToValues(
                        new Filter.OneOf(
                                Fields.CATEGORY_PATHS, List.of(TextNode.valueOf(Fields.categoryPath(category.path())))),
                        variants);
            case Filter.Range range -> narrowToRange(range, variants);
            case Filter.Like like -> narrowToPattern(like, variants);
            case Filter.OnSale _ -> narrowToReduced(variants);
            case Filter.Near near -> narrowToCircle(near, variants);
            case Filter.OnWords condition -> WordFilter.narrow(context, condition, words.get(condition), variants);
        }
    }

    /** A new set of those candidates that meet the filter. */
    public FixedBitSet meeting(Filter filter, FixedBitSet candidates) throws IOException {
        FixedBitSet meeting = candidates.clone();
        narrow(filter, meeting);
        return meeting;
    }

    /** If the time ran out, the condition lacks variants that meet it. Its negation would let them in, so it gives none. */
    private void narrowToOthers(Filter filter, FixedBitSet variants) throws IOException {
        variants.andNot(meeting(filter, variants));
        if (context.budget().ranOut()) {
            variants.clear();
        }
    }

    private void narrowToPattern(Filter.Like like, FixedBitSet variants) throws IOException {
        Wildcard wildcard = new Wildcard(like.pattern());
        if (like.field().equals(StandardField.PRODUCT_ID.key())) {
            variants.and(wildcard.idsOf(catalog));
        } else {
            ColumnReader column = catalog.column(like.field());
            scan(column, wildcard.valuesOf(column, context.budget())::get, variants);
        }
    }

    private void narrowToReduced(FixedBitSet variants) throws IOException {
        variants.and(having(StandardField.ORIGINAL_PRICE.key()));
        ColumnReader original = catalog.column(StandardField.ORIGINAL_PRICE.key());
        ColumnReader current = catalog.column(StandardField.SALE_PRICE.key());
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            if (original.read(doc) == 0
                    || current.read(doc) == 0
                    || current.number(current.value(0)) >= original.number(original.value(0))) {
                variants.clear(doc);
            }
        }
    }

    private void narrowToCircle(Filter.Near circle, FixedBitSet variants) throws IOException {
        variants.and(having(circle.field() + ".lat"));
        Distances distances = new Distances(catalog, circle.origin());
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            double distance = distances.of(doc);
            if (Double.isNaN(distance) || distance > circle.distance()) {
                variants.clear(doc);
            }
        }
    }

    private FixedBitSet having(String field) throws IOException {
        FixedBitSet having = catalog.none();
        values().addExisting(field, having);
        return having;
    }

    private void narrowToSpellings(Filter.AnySpelling filter, FixedBitSet variants) throws IOException {
        ColumnReader column = catalog.column(filter.field());
        SpellingGroups groups = catalog.spellingGroups(filter.field());
        List<ValueKey> keys = new ArrayList<>(keysOf(filter.field(), filter.values()));
        for (JsonNode value : filter.values()) {
            for (int spelling : groups.find(column, value)) {
                keys.add(column.key(spelling));
            }
        }
        narrowToKeys(filter.field(), keys.stream().distinct().toList(), variants);
    }

    private void narrowToValues(Filter.OneOf filter, FixedBitSet variants) throws IOException {
        String field = filter.field();
        if (field.equals(StandardField.PRODUCT_ID.key())) {
            FixedBitSet found = catalog.none();
            TermLookup ids = catalog.terms(Fields.ID);
            for (JsonNode id : filter.values()) {
                ids.addRange(Ids.firstSpelling(id.asText()), Ids.beyondSpellings(id.asText()), found);
            }
            variants.and(found);
            return;
        }
        narrowToKeys(field, keysOf(field, filter.values()), variants);
    }

    private List<ValueKey> keysOf(String field, List<JsonNode> given) {
        return given.stream()
                .flatMap(value -> operands.keys(field, value).stream()
                        .map(key -> catalog.layout().indexed(key, value)))
                .toList();
    }

    private void narrowToKeys(String field, List<ValueKey> keys, FixedBitSet variants) throws IOException {
        if (keys.stream().allMatch(key -> ValueTerms.hasTerm(field, key))) {
            List<BytesRef> terms =
                    keys.stream().map(key -> ValueTerms.term(field, key)).toList();
            values().narrowToAny(terms, variants);
            return;
        }
        ColumnReader column = catalog.column(field);
        Set<Integer> wanted = new HashSet<>();
        for (ValueKey key : keys) {
            wanted.add(column.find(key));
        }
        scan(column, wanted::contains, variants);
    }

    /** Bounds that are numbers compare with numbers, and any others with texts. */
    private void narrowToRange(Filter.Range range, FixedBitSet variants) throws IOException {
        String field = range.field();
        ColumnReader column = catalog.column(field);
        boolean numeric = Stream.of(range.from(), range.to())
                .map(Filter.Bound::value)
                .allMatch(
                        value -> value == null || Operands.number(field, value).isPresent());
        int from = place(column, field, range.from(), numeric, true);
        int to = place(column, field, range.to(), numeric, false);
        if (from >= to) {
            variants.clear();
        } else if (column.allHaveTerms() && (long) (to - from) * READS_PER_TERM < variants.cardinality()) {
            FixedBitSet found = catalog.none();
            BytesRef last = ValueTerms.term(field, column.key(to - 1));
            values().addRange(ValueTerms.term(field, column.key(from)), last, found);
            values().find(last).addTo(found);
            variants.and(found);
        } else {
            scan(column, value -> value >= from && value < to, variants);
        }
    }

    /** For a lower bound the first value inside the range; for an upper bound the first one past it. */
    private int place(ColumnReader column, String field, Filter.Bound bound, boolean numeric, boolean lower)
            throws IOException {
        JsonNode value = bound.value();
        if (value == null) {
            return lower ? (numeric ? 0 : column.numberCount()) : (numeric ? column.numberCount() : column.size());
        }
        int found = column.find(
                numeric
                        ? catalog.layout()
                                .indexed(
                                        new ValueKey.Numeric(
                                                Operands.number(field, value).orElseThrow()),
                                        value)
                        : new ValueKey.Text(ValueKey.fold(value.asText())));
        return found < 0 ? -found - 1 : found + (bound.inclusive() == lower ? 0 : 1);
    }

    private static void scan(ColumnReader column, IntPredicate wanted, FixedBitSet variants) throws IOException {
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            int left = column.read(doc);
            while (left > 0 && !wanted.test(column.value(left - 1))) {
                left--;
            }
            if (left == 0) {
                variants.clear(doc);
            }
        }
    }

    private TermLookup values() throws IOException {
        if (values == null) {
            values = catalog.terms(Fields.VALUE);
        }
        return values;
    }
}
