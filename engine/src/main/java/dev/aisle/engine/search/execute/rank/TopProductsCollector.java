package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.IndexOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.apache.lucene.util.LongHeap;
import org.apache.lucene.util.NumericUtils;

/**
 * A top-k collector that collapses variants: a product may be collected many times, and keeps its best variant. Scores
 * are integers, and ties go by the index order. Within a segment that is the order of the variants' numbers, so each
 * segment has its own top k, of entries that pack a score and a variant into one long. They are merged at the end.
 * For one thread.
 */
final class TopProductsCollector {
    private final int count;
    private final Grouping grouping;
    private final IndexOrder order;
    private final int[] segmentEnds;
    private final List<TreeSet<Long>> segments = new ArrayList<>();
    private final long[] worstOfSegment;
    private final Map<Integer, Long> entryOfProduct = new HashMap<>();
    private int threshold = Integer.MIN_VALUE;

    TopProductsCollector(ScoringContext context, int count) {
        this.count = count;
        this.grouping = context.grouping();
        this.order = context.catalog().order();
        this.segmentEnds = order.segmentEnds();
        this.worstOfSegment = new long[segmentEnds.length];
        Arrays.fill(worstOfSegment, Long.MIN_VALUE);
        while (segments.size() < segmentEnds.length) {
            segments.add(new TreeSet<>());
        }
    }

    /** The lowest score that can still enter the top k. */
    int threshold() {
        return threshold;
    }

    /** Whether k products have been found in one segment, so that there is a threshold. */
    boolean isFull() {
        return threshold > Integer.MIN_VALUE;
    }

    /** For a collector of floats, which it is given as {@linkplain NumericUtils#floatToSortableInt sortable ints}. */
    boolean isCompetitive(float maxScore) {
        return NumericUtils.floatToSortableInt(maxScore) >= threshold;
    }

    void collect(int doc, int score) {
        int segment = 0;
        while (doc >= segmentEnds[segment]) {
            segment++;
        }
        long entry = (long) score << Integer.SIZE | (Integer.MAX_VALUE - doc);
        if (score >= threshold && entry > worstOfSegment[segment]) {
            insert(segment, grouping.last(doc), entry);
        }
    }

    /** Collects variants with their scores. The highest go first, so that few enter only to be pushed out again. */
    void collectAll(int[] docs, int[] scores) {
        var highest = new LongHeap(Math.max(1, count));
        for (int score : scores) {
            highest.insertWithOverflow(score);
        }
        long bar = scores.length == 0 ? 0 : highest.top();
        for (boolean leads : List.of(true, false)) {
            for (int i = 0; i < docs.length; i++) {
                if ((scores[i] >= bar) == leads && scores[i] >= threshold) {
                    collect(docs[i], scores[i]);
                }
            }
        }
    }

    /** The best products, best first, each made from its variant and its score. */
    List<Hit> hits(BiFunction<Integer, Integer, Hit> toHit) {
        List<Long> entries = new ArrayList<>();
        segments.forEach(segment -> entries.addAll(segment.descendingSet()));
        entries.sort((one, other) -> score(one) == score(other)
                ? order.compare(doc(one), doc(other))
                : Integer.compare(score(other), score(one)));
        return entries.stream()
                .limit(count)
                .map(entry -> toHit.apply(doc(entry), score(entry)))
                .toList();
    }

    private void insert(int segment, int product, long entry) {
        TreeSet<Long> entries = segments.get(segment);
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
            worstOfSegment[segment] = entries.first();
            threshold = Math.max(threshold, score(worstOfSegment[segment]));
        }
    }

    private static int score(long entry) {
        return (int) (entry >> Integer.SIZE);
    }

    private static int doc(long entry) {
        return Integer.MAX_VALUE - (int) entry;
    }
}
