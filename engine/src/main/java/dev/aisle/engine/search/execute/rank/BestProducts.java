package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.IndexOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.lucene.util.LongHeap;

/**
 * Keeps the products with the highest keys. A product may be offered many times, and keeps its best variant. Each
 * segment has its own list, where a tie is one comparison of numbers; the lists meet only at the end. For one thread.
 */
final class BestProducts {
    private final int count;
    private final Grouping grouping;
    private final IndexOrder order;
    private final int[] runEnds;
    private final List<TreeSet<Long>> runs = new ArrayList<>();
    private final long[] worstOfRun;
    private final Map<Integer, Long> entryOfProduct = new HashMap<>();
    private int threshold = Integer.MIN_VALUE;

    BestProducts(ScoringContext context, int count) {
        this.count = count;
        this.grouping = context.grouping();
        this.order = context.catalog().order();
        this.runEnds = order.runEnds();
        this.worstOfRun = new long[runEnds.length];
        Arrays.fill(worstOfRun, Long.MIN_VALUE);
        while (runs.size() < runEnds.length) {
            runs.add(new TreeSet<>());
        }
    }

    /** No lower key can enter any more. */
    int threshold() {
        return threshold;
    }

    /** Whether some keys can no longer enter. */
    boolean isFull() {
        return threshold > Integer.MIN_VALUE;
    }

    void offer(int doc, int key) {
        int run = 0;
        while (doc >= runEnds[run]) {
            run++;
        }
        long entry = (long) key << Integer.SIZE | (Integer.MAX_VALUE - doc);
        if (key >= threshold && entry > worstOfRun[run]) {
            insert(run, grouping.last(doc), entry);
        }
    }

    /** Offers variants with their keys. The highest go first, so that few enter only to be pushed out again. */
    void offerAll(int[] docs, int[] keys) {
        var highest = new LongHeap(Math.max(1, count));
        for (int key : keys) {
            highest.insertWithOverflow(key);
        }
        long bar = keys.length == 0 ? 0 : highest.top();
        for (boolean leads : List.of(true, false)) {
            for (int i = 0; i < docs.length; i++) {
                if ((keys[i] >= bar) == leads && keys[i] >= threshold) {
                    offer(docs[i], keys[i]);
                }
            }
        }
    }

    /** The variants, best first. */
    List<Integer> docs() {
        List<Long> entries = new ArrayList<>();
        runs.forEach(run -> entries.addAll(run.descendingSet()));
        entries.sort((one, other) ->
                key(one) == key(other) ? order.compare(doc(one), doc(other)) : Integer.compare(key(other), key(one)));
        List<Integer> docs = new ArrayList<>();
        for (int i = 0; i < Math.min(count, entries.size()); i++) {
            docs.add(doc(entries.get(i)));
        }
        return docs;
    }

    int keyOf(int doc) {
        return key(Objects.requireNonNull(entryOfProduct.get(grouping.last(doc))));
    }

    private void insert(int run, int product, long entry) {
        TreeSet<Long> entries = runs.get(run);
        Long earlier = entryOfProduct.get(product);
        if (earlier != null && earlier > entry) {
            return;
        }
        if (earlier != null) {
            entries.remove(earlier);
        }
        entries.add(entry);
        entryOfProduct.put(product, entry);
        if (entries.size() > count) {
            entryOfProduct.remove(grouping.last(doc(entries.removeFirst())));
        }
        if (entries.size() == count) {
            worstOfRun[run] = entries.first();
            threshold = Math.max(threshold, key(worstOfRun[run]));
        }
    }

    private static int key(long entry) {
        return (int) (entry >> Integer.SIZE);
    }

    private static int doc(long entry) {
        return Integer.MAX_VALUE - (int) entry;
    }
}
