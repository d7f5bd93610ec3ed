package dev.aisle.builder.signals;

import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRefBuilder;

/**
 * Sums each product's popularity, and finds its neighbours by item-to-item collaborative filtering. The similarity of
 * two products is the cosine of the sets of people who like them, shrunk by n / (n + 2) for n shared people, so that a
 * chance overlap counts little. For one thread.
 */
final class ProductAggregator {
    private static final int PRODUCTS_OF_A_PERSON = 60;

    /** The exponent of a neighbour's own people. A plain cosine has 0.5, and less favours the popular neighbour. */
    private static final double ASYMMETRY = 0.45;

    /** Bounds the heap. People come in the order of their digests, so the first ones are a random sample. */
    private static final int MOST_LIKES = 8_000_000;

    /** The products of each person. */
    private final ProductSets liked = new ProductSets();

    private float[] popularity = {};

    void addPopularity(int product, float weight) {
        popularity = ArrayUtil.grow(popularity, product + 1);
        popularity[product] += weight;
    }

    void addProfile(Affinities profile) {
        if (profile.size() > 1 && liked.entries() < MOST_LIKES) {
            for (int i = 0; i < Math.min(profile.size(), PRODUCTS_OF_A_PERSON); i++) {
                liked.add(profile.product(i));
            }
            liked.endSet();
        }
    }

    /** Writes every product, with its popularity and its neighbours. */
    void write(Set<String> keys, SignalsWriter out) throws IOException {
        ProductSets.Holders people = liked.holders(keys.size());
        int[] shared = new int[keys.size()];
        var cooccurring = new IntsRefBuilder();
        int product = 0;
        for (String key : keys) {
            for (int i = 0; i < people.count(product); i++) {
                int person = people.set(product, i);
                for (int j = liked.start(person); j < liked.end(person); j++) {
                    if (shared[liked.product(j)]++ == 0) {
                        cooccurring.append(liked.product(j));
                    }
                }
            }
            Map<Integer, Float> similarities = new HashMap<>();
            for (int i = 0; i < cooccurring.length(); i++) {
                int other = cooccurring.intAt(i);
                double both = shared[other];
                if (other != product && both >= BehaviouralSignals.FEWEST_PEOPLE) {
                    double cosine = both
                            / Math.pow(people.count(product), 1 - ASYMMETRY)
                            / Math.pow(people.count(other), ASYMMETRY);
                    similarities.put(other, (float) (cosine * both / (both + 2)));
                }
                shared[other] = 0;
            }
            cooccurring.clear();
            out.product(
                    key,
                    product < popularity.length ? popularity[product] : 0,
                    Affinities.top(similarities, SignalsWriter.MOST_NEIGHBOURS, weight -> weight));
            product++;
        }
    }
}
