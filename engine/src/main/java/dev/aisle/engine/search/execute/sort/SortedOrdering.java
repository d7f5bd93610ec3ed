package dev.aisle.engine.search.execute.sort;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.index.TermPostings;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.Ordering;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.execute.rank.SortKey;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * Orders by fields and formulas, as a lazy bucket sort. It cuts a set into runs of variants that tie on the first key,
 * best first, and each run by the next key. Runs past the page are never made. A product stands where its best variant
 * does. For one thread.
 */
public final class SortedOrdering implements Ordering {
    /** About how many variants' values can be read in the time that one value's postings take to open. */
    private static final int READS_PER_VALUE = 32;

    private final ScoringContext context;
    private final List<SortCriterion> criteria = new ArrayList<>();
    private final Ordering ties;
    private final boolean isByPriceInStock;

    /** Throws if a key is invalid. {@code ties} orders what they leave equal. */
    public SortedOrdering(
            ScoringContext context, FieldAccess fields, List<Order.Key> keys, SortValues scores, Ordering ties)
            throws IOException {
        this.context = context;
        boolean isByPrice = false;
        for (Order.Key key : keys) {
            String field = fields.resolve(key.text());
            isByPrice |=
                    field.equals(StandardField.SALE_PRICE.key()) || field.equals(StandardField.ORIGINAL_PRICE.key());
            criteria.add(SortCriterion.of(context, fields, key, scores));
        }
        this.ties = ties;
        this.isByPriceInStock =
                isByPrice && context.grouping().groupsVariants() && fields.isVisible(StandardField.AVAILABILITY.key());
    }

    /** The variants whose price is below their original one. */
    public static FixedBitSet onSale(
            ScoringContext context, FieldAccess fields, FilterRunner narrower, FixedBitSet variants)
            throws IOException {
        String original = StandardField.ORIGINAL_PRICE.key();
        SortCriterion saving = SortCriterion.of(
                context,
                fields,
                new Order.Key(original + " - " + StandardField.SALE_PRICE.key(), false, 0, null, "sort"),
                _ -> 0);
        FixedBitSet onSale = narrower.meeting(new Filter.Exists(original), variants);
        for (int doc = Grouping.next(onSale, 0); doc != NO_MORE_DOCS; doc = Grouping.next(onSale, doc + 1)) {
            double amount = saving.values().of(doc);
            if (Double.isNaN(amount) || amount <= 0) {
                onSale.clear(doc);
            }
        }
        return onSale;
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        if (criteria.isEmpty()) {
            return ties.top(variants, count);
        }
        List<Hit> hits = new ArrayList<>();
        take(variants.clone(), 0, count, hits);
        return hits;
    }

    /**
     * A key's tolerance is left out, so hits that tie only within it need not ascend by this. Whether two values tie
     * depends on all the matches between them, which no key of one hit can hold.
     */
    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        SortKey key = ties.keyOf(hit);
        for (SortCriterion criterion : criteria.reversed()) {
            key = key.after(criterion.keyPart(hit.rankedDoc()));
        }
        return key;
    }

    /** Whether two variants have the same value for every key. */
    public boolean areEqual(int doc, int other) throws IOException {
        for (SortCriterion criterion : criteria) {
            if (criterion.sortValue(doc) != criterion.sortValue(other)) {
                return false;
            }
        }
        return true;
    }

    /** Adds hits from a set, which it uses up, in the order of the criteria from {@code depth} on. */
    private void take(FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
        if (depth == criteria.size()) {
            hits.addAll(ties.top(left, count - hits.size()));
            return;
        }
        String field = criteria.get(depth).column();
        if (field != null) {
            walkPostings(field, left, depth, count, hits);
        }
        if (hits.size() < count) {
            sortValues(left, depth, count, hits);
        }
    }

    /**
     * Goes through a field's values in order, and takes each one's postings as a run. In a large set the first few fill
     * the page. It gives up before it has cost more than reading every variant's value would.
     */
    private void walkPostings(String field, FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
        ColumnReader column = context.reader().column(field);
        TermLookup terms = context.catalog().terms(Fields.VALUE);
        int steps = Math.min(column.size(), left.cardinality() / READS_PER_VALUE);
        for (int step = 0; step < steps && hits.size() < count; step++) {
            int value = criteria.get(depth).key().descending() ? column.size() - 1 - step : step;
            TermPostings postings = terms.find(ValueTerms.term(field, column.key(value)));
            if (postings.firstIn(left) >= 0) {
                FixedBitSet run = context.catalog().none();
                postings.addTo(run);
                run.and(left);
                preferStock(run, left, depth);
                if (!run.scanIsEmpty()) {
                    takeRun(run, left, depth, count, hits);
                }
            }
        }
    }

    /**
     * Under a price order, removes from both sets the sold-out variants in {@code some} whose product has a variant in
     * stock {@code left}: nobody can pay their prices. The first key does this, for each run as it comes to it.
     */
    private void preferStock(FixedBitSet some, FixedBitSet left, int depth) {
        FixedBitSet soldOut = context.catalog().soldOut();
        if (!isByPriceInStock || depth > 0 || !some.intersects(soldOut)) {
            return;
        }
        FixedBitSet doubtful = some.clone();
        doubtful.and(soldOut);
        Grouping products = context.grouping();
        for (int doc = Grouping.next(doubtful, 0);
                doc != NO_MORE_DOCS;
                doc = Grouping.next(doubtful, products.last(doc) + 1)) {
            int last = products.last(doc);
            boolean isInStock = false;
            for (int variant = products.first(doc); variant <= last && !isInStock; variant++) {
                isInStock = left.get(variant) && !soldOut.get(variant);
            }
            for (int variant = doc; variant <= last && isInStock; variant++) {
                if (doubtful.get(variant)) {
                    some.clear(variant);
                    left.clear(variant);
                }
            }
        }
    }

    /** Reads every variant's value, and takes runs off a heap of them. */
    private void sortValues(FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
        SortCriterion criterion = criteria.get(depth);
        preferStock(left, left, depth);
        SortValueHeap heap = heap(left, criterion);
        int[] run = new int[1];
        while (hits.size() < count && !heap.isEmpty()) {
            int size = 0;
            double value = heap.nextValue();
            while (!heap.isEmpty() && criterion.ties(value, heap.nextValue())) {
                value = heap.nextValue();
                run = ArrayUtil.grow(run, size + 1);
                run[size] = heap.take();
                size += left.get(run[size]) ? 1 : 0;
            }
            if (size == 1) {
                hits.add(new Hit(run[0], Float.NaN));
                context.grouping().removeProduct(left, run[0]);
            } else if (size > 1) {
                FixedBitSet variants = context.catalog().none();
                Arrays.stream(run, 0, size).forEach(variants::set);
                takeRun(variants, left, depth, count, hits);
            }
        }
        if (hits.size() < count && !left.scanIsEmpty()) {
            take(left, depth + 1, count, hits);
        }
    }

    /** A heap of the variants that have a value. The others stay in the set, to come last. */
    private SortValueHeap heap(FixedBitSet variants, SortCriterion criterion) throws IOException {
        int[] docs = new int[variants.cardinality()];
        double[] values = new double[docs.length];
        int size = 0;
        int read = 0;
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            if (++read % 4096 == 0 && context.budget().isSpent()) {
                break;
            }
            docs[size] = doc;
            values[size] = criterion.sortValue(doc);
            size += Double.isFinite(values[size]) ? 1 : 0;
        }
        return new SortValueHeap(docs, values, size);
    }

    private void takeRun(FixedBitSet run, FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
        int before = hits.size();
        take(run, depth + 1, count, hits);
        hits.subList(before, hits.size()).forEach(hit -> context.grouping().removeProduct(left, hit.doc()));
    }
}
