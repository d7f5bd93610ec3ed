package dev.aisle.builder.signals;

import java.util.Arrays;
import org.apache.lucene.util.IntsRefBuilder;

/** Sets of products, such as orders, as a sparse matrix by rows. Sets are numbered as they come. For one thread. */
final class ProductSets {
    private final IntsRefBuilder products = new IntsRefBuilder();
    private final IntsRefBuilder ends = new IntsRefBuilder();

    /** The transposed matrix: for each product, the sets that hold it, in ascending order. */
    static final class Holders {
        private final int[] starts;
        private final int[] sets;

        private Holders(int[] starts, int[] sets) {
            this.starts = starts;
            this.sets = sets;
        }

        int count(int product) {
            return starts[product + 1] - starts[product];
        }

        int set(int product, int i) {
            return sets[starts[product] + i];
        }
    }

    /** Adds a product to the set that is being filled. */
    void add(int product) {
        products.append(product);
    }

    void endSet() {
        ends.append(products.length());
    }

    int sets() {
        return ends.length();
    }

    /** The sum of the sets' sizes. */
    int entries() {
        return products.length();
    }

    int start(int set) {
        return set == 0 ? 0 : ends.intAt(set - 1);
    }

    int end(int set) {
        return ends.intAt(set);
    }

    /** The product at an entry from a set's {@link #start} up to its {@link #end}. */
    int product(int entry) {
        return products.intAt(entry);
    }

    /** Transposes by a counting sort. Every product's number must be below {@code productCount}. */
    Holders holders(int productCount) {
        int[] starts = new int[productCount + 1];
        for (int entry = 0; entry < entries(); entry++) {
            starts[product(entry) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] sets = new int[entries()];
        for (int set = 0, entry = 0; set < sets(); set++) {
            for (; entry < end(set); entry++) {
                sets[next[product(entry)]++] = set;
            }
        }
        return new Holders(starts, sets);
    }
}
