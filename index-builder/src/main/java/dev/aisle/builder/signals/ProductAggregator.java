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

/** How popular each product is, and which others its people like. For one thread. */
final class ProductAggregator {
    private static final int PRODUCTS_OF_A_PERSON = 100;

    /** People come in the order of their digests, so those who fit under this are a fair sample. */
    private static final int MOST_PAIRINGS = 8_000_000;

    private static final int FEWEST_SHARED = 2;

    private final IntsRefBuilder liked = new IntsRefBuilder();
    private final IntsRefBuilder ends = new IntsRefBuilder();
    private float[] popularity = {};

    void vote(int product, float weight) {
        popularity = ArrayUtil.grow(popularity, product + 1);
        popularity[product] += weight;
    }

    void add(Affinities profile) {
        if (profile.size() > 1 && liked.length() < MOST_PAIRINGS) {
            for (int i = 0; i < Math.min(profile.size(), PRODUCTS_OF_A_PERSON); i++) {
                liked.append(profile.product(i));
            }
            ends.append(liked.length());
        }
    }

    /** Writes every product. Two are as alike as the cosine of their people, less if they share only a few. */
    void write(Set<String> keys, SignalsWriter out) throws IOException {
        int[] starts = new int[keys.size() + 1];
        int[] people = peopleByProduct(starts);
        int[] shared = new int[keys.size()];
        var met = new IntsRefBuilder();
        int product = 0;
        for (String key : keys) {
            for (int i = starts[product]; i < starts[product + 1]; i++) {
                for (int j = people[i] == 0 ? 0 : ends.intAt(people[i] - 1); j < ends.intAt(people[i]); j++) {
                    if (shared[liked.intAt(j)]++ == 0) {
                        met.append(liked.intAt(j));
                    }
                }
            }
            Map<Integer, Float> alike = new HashMap<>();
            for (int i = 0; i < met.length(); i++) {
                int other = met.intAt(i);
                double both = shared[other];
                if (other != product && both >= FEWEST_SHARED) {
                    double cosine = both
                            / Math.sqrt((double) (starts[product + 1] - starts[product])
                                    * (starts[other + 1] - starts[other]));
                    alike.put(other, (float) (cosine * both / (both + 2)));
                }
                shared[other] = 0;
            }
            met.clear();
            out.product(
                    key,
                    product < popularity.length ? popularity[product] : 0,
                    Affinities.top(alike, SignalsWriter.MOST_NEIGHBOURS, weight -> weight));
            product++;
        }
    }

    /** Lists the people of each product in turn, and fills in where each list starts. */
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
