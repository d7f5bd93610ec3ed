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
import dev.aisle.engine.search.execute.filter.Narrower;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.Ordering;
import dev.aisle.engine.search.execute.rank.Scores;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * Orders by fields and formulas. It cuts a set into runs that tie on the first key, best first, and each run by the next
 * key; runs past the page are never made. A product stands where its first variant does. For one thread.
 */
public final class SortedOrdering implements Ordering {
    /** About how many variants' values can be read in the time that one value's postings take to open. */
    private static final int READS_PER_VALUE = 32;

    private final ScoringContext context;
    private final List<Criterion> criteria = new ArrayList<>();
    private final Ordering ties;

    /** Throws the faults of the keys. {@code ties} orders what they leave equal. */
    public SortedOrdering(
            ScoringContext context, FieldAccess fields, List<Order.Key> keys, Scores scores, Ordering ties)
            throws IOException {
        this.context = context;
        for (Order.Key key : keys) {
            criteria.add(Criterion.of(context, fields, key, scores::of));
        }
        this.ties = ties;
    }

    /** The variants whose price is below their original one. */
    public static FixedBitSet onSale(
            ScoringContext context, FieldAccess fields, Narrower narrower, FixedBitSet variants) throws IOException {
        String original = StandardField.ORIGINAL_PRICE.key();
        Criterion saving = Criterion.of(
                context,
                fields,
                new Order.Key(original + " - " + StandardField.SALE_PRICE.key(), false, 0, null, "sort"),
                _ -> 0);
        FixedBitSet onSale = narrower.meeting(new Filter.Exists(original), variants);
        for (int doc = Grouping.next(onSale, 0); doc != NO_MORE_DOCS; doc = Grouping.next(onSale, doc + 1)) {
            double amount = saving.measure().of(doc);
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

    /** Whether two variants have the same value for every key. */
    public boolean areEqual(int doc, int other) throws IOException {
        for (Criterion criterion : criteria) {
            if (criterion.place(doc) != criterion.place(other)) {
                return false;
            }
        }
        return true;
    }

    /** Uses up {@code left}. */
    private void take(FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
        if (depth == criteria.size()) {
            hits.addAll(ties.top(left, count - hits.size()));
            return;
        }
        String field = criteria.get(depth).column();
        if (field != null) {
            walk(field, left, depth, count, hits);
        }
        if (hits.size() < count) {
            scan(left, depth, count, hits);
        }
    }

    /** In a large set the first few values fill the page. It gives up before it has cost more than a scan would. */
    private void walk(String field, FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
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
                takeRun(run, left, depth, count, hits);
            }
        }
    }

    private void scan(FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
        Criterion criterion = criteria.get(depth);
        PlaceQueue queue = queue(left, criterion);
        int[] run = new int[1];
        while (hits.size() < count && !queue.isEmpty()) {
            int size = 0;
            double place = queue.nextPlace();
            while (!queue.isEmpty() && criterion.ties(place, queue.nextPlace())) {
                place = queue.nextPlace();
                run = ArrayUtil.grow(run, size + 1);
                run[size] = queue.take();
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

    /** Of the variants that have a value. The others stay in the set, to come last. */
    private PlaceQueue queue(FixedBitSet variants, Criterion criterion) throws IOException {
        int[] docs = new int[variants.cardinality()];
        double[] places = new double[docs.length];
        int size = 0;
        int read = 0;
        for (int doc = Grouping.next(variants, 0); doc != NO_MORE_DOCS; doc = Grouping.next(variants, doc + 1)) {
            if (++read % 4096 == 0 && context.budget().isSpent()) {
                break;
            }
            docs[size] = doc;
            places[size] = criterion.place(doc);
            size += Double.isFinite(places[size]) ? 1 : 0;
        }
        return new PlaceQueue(docs, places, size);
    }

    private void takeRun(FixedBitSet run, FixedBitSet left, int depth, int count, List<Hit> hits) throws IOException {
        int before = hits.size();
        take(run, depth + 1, count, hits);
        hits.subList(before, hits.size()).forEach(hit -> context.grouping().removeProduct(left, hit.doc()));
    }
}
