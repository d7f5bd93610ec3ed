package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Grouping;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * Hard boosts and burials. Each layer is a yes-or-no condition, such as "out of stock", that outranks all later layers
 * and any score. The matches are partitioned by the layers, and another ordering ranks each part. A product stands in
 * the first part that holds any of its variants. Parts past the page are never ranked.
 */
public record LayeredOrdering(Grouping grouping, List<Layer> layers, Ordering ordering) implements Ordering {
    /** The variants in a set come first, or last. */
    public record Layer(String name, FixedBitSet variants, boolean first) {}

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        List<Hit> hits = new ArrayList<>();
        take(variants, 0, count, hits);
        return hits;
    }

    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        SortKey key = ordering.keyOf(hit);
        for (Layer layer : layers.reversed()) {
            key = key.after(SortKey.Part.of(layer.variants().get(hit.rankedDoc()) == layer.first() ? 0 : 1));
        }
        return key;
    }

    /** Whether two variants are in the same layers. */
    public boolean areAlike(int doc, int other) {
        for (Layer layer : layers) {
            if (layer.variants().get(doc) != layer.variants().get(other)) {
                return false;
            }
        }
        return true;
    }

    /** The layers that a variant is in. */
    public List<String> namesFor(int doc) {
        return layers.stream()
                .filter(layer -> layer.variants().get(doc))
                .map(Layer::name)
                .toList();
    }

    private void take(FixedBitSet variants, int depth, int count, List<Hit> hits) throws IOException {
        if (hits.size() == count || variants.scanIsEmpty()) {
            return;
        }
        if (depth == layers.size()) {
            hits.addAll(ordering.top(variants, count - hits.size()));
            return;
        }
        Layer layer = layers.get(depth);
        if (!variants.intersects(layer.variants())) {
            take(variants, depth + 1, count, hits);
            return;
        }
        FixedBitSet ahead = variants.clone();
        if (layer.first()) {
            ahead.and(layer.variants());
        } else {
            ahead.andNot(layer.variants());
        }
        take(ahead, depth + 1, count, hits);
        if (hits.size() < count) {
            FixedBitSet behind = variants.clone();
            grouping.removeProducts(behind, ahead);
            take(behind, depth + 1, count, hits);
        }
    }
}
