package dev.aisle.builder.signals;

import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.SignalsWriter;
import java.io.IOException;
import java.util.Arrays;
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
    private static final int PRODUCTS_OF_A_PERSON = 100;

    /** Bounds the heap. People come in the order of their digests, so the first ones are a random sample. */
    private static final int MOST_LIKES = 8_000_000;

    private static final int FEWEST_SHARED_PEOPLE = 2;

    /** A sparse matrix by rows: the products of one person after another, and where each person ends. */
    private final IntsRefBuilder liked = new IntsRefBuilder();

    private final IntsRefBuilder ends = new IntsRefBuilder();
    private float[] popularity = {};

    void addPopularity(int product, float weight) {
        popularity = ArrayUtil.grow(popularity, product + 1);
        popularity[product] += weight;
    }

    void addProfile(Affinities profile) {
        if (profile.size() > 1 && liked.length() < MOST_LIKES) {
            for (int i = 0; i < Math.min(profile.size(), PRODUCTS_OF_A_PERSON); i++) {
                liked.append(profile.product(i));
            }
            ends.append(liked.length());
        }
    }

    /** Writes every product, with its popularity and its neighbours. */
    void write(Set<String> keys, SignalsWriter out) throws IOException {
        int[] starts = new int[keys.size() + 1];
        int[] people = peopleByProduct(starts);
        int[] shared = new int[keys.size()];
        var cooccurring = new IntsRefBuilder();
        int product = 0;
        for (String key : keys) {
            for (int i = starts[product]; i < starts[product + 1]; i++) {
                for (int j = people[i] == 0 ? 0 : ends.intAt(people[i] - 1); j < ends.intAt(people[i]); j++) {
                    if (shared[liked.intAt(j)]++ == 0) {
                        cooccurring.append(liked.intAt(j));
                    }
                }
            }
            Map<Integer, Float> similarities = new HashMap<>();
            for (int i = 0; i < cooccurring.length(); i++) {
                int other = cooccurring.intAt(i);
                double both = shared[other];
                if (other != product && both >= FEWEST_SHARED_PEOPLE) {
                    double cosine = both
                            / Math.sqrt((double) (starts[product + 1] - starts[product])
                                    * (starts[other + 1] - starts[other]));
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

    /** Transposes {@code liked} by a counting sort, and fills in where the people of each product start. */
    private int[] peopleByProduct(int[] starts) {
        for (int i = 0; i < liked.length(); i++) {
            starts[liked.intAt(i) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] people = new int[liked.length()];
        for (int person = 0, i = 0; person < ends.length(); person++) {
            for (; i < ends.intAt(person); i++) {
                people[next[liked.intAt(i)]++] = person;
            }
        }
        return people;
    }
}
