package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.analysis.Alphabet;
import dev.aisle.engine.analysis.SizeOrder;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Collation;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;

/** The order in which a term facet lists the values of a column. For one thread. */
final class ValueOrder {
    /** With more values than this, a field holds sizes only if its name says so. */
    private static final int MOST_GUESSED = 1000;

    private final Catalog catalog;
    private final String field;
    private final ColumnReader column;
    private final FacetSpec.Order order;
    private final Map<Integer, Integer> named;
    private final int[] counts;
    private final boolean areSizes;

    /** {@code named} maps the ordinal of each value that the facet wants first to its index among those. */
    ValueOrder(Catalog catalog, String field, FacetSpec.Order order, Map<Integer, Integer> named, int[] counts)
            throws IOException {
        this.catalog = catalog;
        this.field = field;
        this.column = catalog.column(field);
        this.order = order;
        this.named = named;
        this.counts = counts;
        this.areSizes = isByValue() && (SizeOrder.isSizeField(field) || lookLikeSizes());
    }

    /** The ordinals that occur. One that is named comes a second time, among the others. */
    PrimitiveIterator.OfInt ordinals() throws IOException {
        PrimitiveIterator.OfInt others = isByValue() ? leastFirst() : new ValueCounts(counts).commonestFirst();
        if (named.isEmpty()) {
            return others;
        }
        List<Integer> first = new ArrayList<>(named.keySet());
        first.removeIf(value -> counts[value] == 0);
        first.sort(Comparator.<Integer>comparingInt(value -> named.getOrDefault(value, 0))
                .thenComparingInt(value -> -counts[value])
                .thenComparingInt(value -> value));
        return new PrimitiveIterator.OfInt() {
            @Override
            public boolean hasNext() {
                return others.hasNext();
            }

            @Override
            public int nextInt() {
                return first.isEmpty() ? others.nextInt() : first.removeFirst();
            }
        };
    }

    FacetCounts.Place placeOf(int value) throws IOException {
        if (!isByValue()) {
            return order.first().isEmpty()
                    ? FacetCounts.Place.NONE
                    : new FacetCounts.Place(
                            named.getOrDefault(value, order.first().size()), null, "");
        }
        Alphabet alphabet = catalog.layout().language().alphabet();
        return new FacetCounts.Place(
                named.getOrDefault(value, order.first().size()),
                areSizes ? sizeOf(value) : null,
                value < column.numberCount() ? "" : Collation.key(column, value, alphabet));
    }

    private boolean isByValue() {
        return order.by() == FacetSpec.Order.By.VALUE;
    }

    private boolean lookLikeSizes() throws IOException {
        int seen = 0;
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0
                    && (++seen > MOST_GUESSED
                            || (value >= column.numberCount() && !sizeOf(value).isSize()))) {
                return false;
            }
        }
        return true;
    }

    private PrimitiveIterator.OfInt leastFirst() throws IOException {
        int[] ranks = catalog.collationRanks(field);
        int[] byRank = new int[counts.length];
        for (int value = 0; value < counts.length; value++) {
            byRank[ranks[value]] = value;
        }
        int occurring = 0;
        for (int value : byRank) {
            byRank[occurring] = value;
            occurring += counts[value] > 0 ? 1 : 0;
        }
        if (areSizes) {
            sortAsSizes(byRank, occurring);
        }
        return Arrays.stream(byRank, 0, occurring).iterator();
    }

    /** The sort is stable, so sizes that tie stay in alphabetical order. */
    private void sortAsSizes(int[] values, int count) throws IOException {
        List<Map.Entry<SizeOrder, Integer>> sizes = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            sizes.add(Map.entry(sizeOf(values[i]), values[i]));
        }
        sizes.sort(Map.Entry.comparingByKey());
        for (int i = 0; i < count; i++) {
            values[i] = sizes.get(i).getValue();
        }
    }

    private SizeOrder sizeOf(int value) throws IOException {
        return column.key(value) instanceof ValueKey.Text(String text)
                ? SizeOrder.of(text)
                : SizeOrder.of(column.number(value));
    }
}
