package dev.aisle.engine.search.profile;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.signals.Affinities;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.util.FixedBitSet;

/**
 * A brand, category or other value that a shopper keeps coming back to.
 *
 * @param variants those that have it. Shared: do not change it
 */
public record AttributeAffinity(FixedBitSet variants, float strength) {
    private static final int MOST = 6;
    private static final int EXAMPLES = 12;
    private static final float FAINTEST = 0.04f;

    /** Keeps a single glance from counting as a habit. */
    private static final float DOUBT = 0.3f;

    private static final List<Field> FIELDS = List.of(
            new Field("brand", 0.6f, 3),
            new Field("categories", 0.35f, 2),
            new Field("gender", 0.35f, 1),
            new Field("custom_attributes.gender", 0.35f, 1),
            new Field("color", 0.25f, 1),
            new Field("material", 0.2f, 1),
            new Field("tags", 0.2f, 1));

    /**
     * A field that tastes show in.
     *
     * @param weight how much it can say of a product that the shopper has never met
     * @param most how many of its values count, so that the levels of one category path leave room for a brand
     */
    private record Field(String name, float weight, int most) {}

    /** The strongest likings that the first of some products show. Those are given by their first variants. */
    static List<AttributeAffinity> of(Catalog catalog, Affinities products, ShopperProfile.Bounds bounds)
            throws IOException {
        SortedMap<Integer, Float> shares = new TreeMap<>();
        int examples = Math.min(EXAMPLES, products.size());
        float total = DOUBT;
        for (int i = 0; i < examples; i++) {
            total += products.weight(i);
        }
        for (int i = 0; i < examples; i++) {
            shares.put(products.product(i), products.weight(i) / total);
        }
        var likings = new ArrayList<AttributeAffinity>();
        for (Field field : FIELDS) {
            ColumnReader column = bounds.isVisibleField().test(field.name()) ? catalog.column(field.name()) : null;
            if (column != null && column.size() > 0) {
                Map<Integer, Float> ofValue =
                        sum(column, shares, catalog.grouping(), bounds.slice().variants());
                likings.addAll(strongest(field, column, ofValue, bounds.slice()));
            }
        }
        likings.sort(Comparator.comparingDouble(liking -> -liking.strength()));
        return likings.subList(0, Math.min(MOST, likings.size()));
    }

    /** A profile does not say which variant it was, so a value counts only if the first and the last have it. */
    private static Map<Integer, Float> sum(
            ColumnReader column, SortedMap<Integer, Float> shares, Grouping grouping, FixedBitSet visible)
            throws IOException {
        Map<Integer, Float> sums = new HashMap<>();
        for (Map.Entry<Integer, Float> product : shares.entrySet()) {
            int first = visible.nextSetBit(product.getKey());
            int last = visible.prevSetBit(grouping.last(first));
            int[] ofFirst = values(column, first);
            for (int value : last == first ? ofFirst : values(column, last)) {
                if (Arrays.binarySearch(ofFirst, value) >= 0) {
                    sums.merge(value, product.getValue(), Float::sum);
                }
            }
        }
        return sums;
    }

    private static int[] values(ColumnReader column, int doc) throws IOException {
        int[] values = new int[column.read(doc)];
        Arrays.setAll(values, column::value);
        return values;
    }

    /** A value says less the more of the catalog has it, and nothing if all of it does. */
    private static List<AttributeAffinity> strongest(
            Field field, ColumnReader column, Map<Integer, Float> ofValue, FilteredReader slice) throws IOException {
        Affinities values = Affinities.top(ofValue, field.most() + 1, share -> field.weight() * share);
        var likings = new ArrayList<AttributeAffinity>();
        for (int i = 0; i < values.size() && values.weight(i) >= FAINTEST && likings.size() < field.most(); i++) {
            FixedBitSet variants =
                    column.sets().variantsOf(values.product(i), slice.variants().length());
            float spread = (float) FixedBitSet.intersectionCount(variants, slice.variants()) / slice.size();
            float strength = values.weight(i) * (1 - spread * spread);
            if (strength >= FAINTEST) {
                likings.add(new AttributeAffinity(variants, strength));
            }
        }
        return likings;
    }
}
