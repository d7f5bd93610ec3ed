package dev.aisle.engine.search.profile;

import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.FilteredReader;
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
import java.util.function.Predicate;
import org.apache.lucene.util.FixedBitSet;

/**
 * A shopper's affinity for one value of a field: a brand or a category, say, that their products of interest share.
 *
 * @param variants those that have the value. Shared: do not change it
 */
public record AttributeAffinity(FixedBitSet variants, float strength) {
    private static final int MOST = 6;
    private static final int EXAMPLES = 12;
    private static final float MIN_STRENGTH = 0.04f;

    /** Additive smoothing of the total interest, so that one product viewed does not count as a habit. */
    private static final float SMOOTHING = 0.3f;

    private static final List<Field> FIELDS = List.of(
            new Field("brand", 0.6f, 3),
            new Field("categories", 0.35f, 2),
            new Field("gender", 0.35f, 1),
            new Field("custom_attributes.gender", 0.35f, 1),
            new Field("color", 0.25f, 1),
            new Field("material", 0.2f, 1),
            new Field("tags", 0.2f, 1));

    /**
     * A field in which shoppers' preferences show.
     *
     * @param weight the highest affinity that sharing one of its values can give a product
     * @param most how many of its values count, so that the levels of one category path leave room for a brand
     */
    private record Field(String name, float weight, int most) {}

    /** The strongest affinities that the products of most interest show. Each is given by its first variant. */
    static List<AttributeAffinity> of(Affinities products, FilteredReader reader, Predicate<String> isVisible)
            throws IOException {
        SortedMap<Integer, Float> shares = new TreeMap<>();
        int examples = Math.min(EXAMPLES, products.size());
        float total = SMOOTHING;
        for (int i = 0; i < examples; i++) {
            total += products.weight(i);
        }
        for (int i = 0; i < examples; i++) {
            shares.put(products.product(i), products.weight(i) / total);
        }
        var affinities = new ArrayList<AttributeAffinity>();
        for (Field field : FIELDS) {
            ColumnReader column =
                    isVisible.test(field.name()) ? reader.catalog().column(field.name()) : null;
            if (column != null && column.size() > 0) {
                affinities.addAll(strongest(field, column, sum(column, shares, reader), reader));
            }
        }
        affinities.sort(Comparator.comparingDouble(affinity -> -affinity.strength()));
        return affinities.subList(0, Math.min(MOST, affinities.size()));
    }

    /**
     * Sums the products' shares of interest by the ordinals of their values. A profile does not say which variant of a
     * product was seen, so a value counts only if the first visible variant and the last both have it.
     */
    private static Map<Integer, Float> sum(ColumnReader column, SortedMap<Integer, Float> shares, FilteredReader reader)
            throws IOException {
        Map<Integer, Float> sums = new HashMap<>();
        for (Map.Entry<Integer, Float> product : shares.entrySet()) {
            int first = reader.variants().nextSetBit(product.getKey());
            int last = reader.variants().prevSetBit(reader.catalog().grouping().last(first));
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

    /** As with IDF, a value counts less the more of the catalog has it, and not at all if every variant does. */
    private static List<AttributeAffinity> strongest(
            Field field, ColumnReader column, Map<Integer, Float> ofValue, FilteredReader reader) throws IOException {
        Affinities values = Affinities.top(ofValue, field.most() + 1, share -> field.weight() * share);
        var affinities = new ArrayList<AttributeAffinity>();
        for (int i = 0;
                i < values.size() && values.weight(i) >= MIN_STRENGTH && affinities.size() < field.most();
                i++) {
            FixedBitSet variants = column.sets()
                    .variantsOf(values.product(i), reader.variants().length());
            float spread = (float) FixedBitSet.intersectionCount(variants, reader.variants()) / reader.size();
            float strength = values.weight(i) * (1 - spread * spread);
            if (strength >= MIN_STRENGTH) {
                affinities.add(new AttributeAffinity(variants, strength));
            }
        }
        return affinities;
    }
}
