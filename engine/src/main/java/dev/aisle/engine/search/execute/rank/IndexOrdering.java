package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.IndexOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** The order of a search without words: the most popular first. It reads only the first few products of each segment. */
public final class IndexOrdering implements Ordering {
    private final ScoringContext context;

    public IndexOrdering(ScoringContext context) {
        this.context = context;
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) {
        IndexOrder order = context.catalog().order();
        return firstOfEachSegment(context, variants, count).stream()
                .sorted(order::compare)
                .limit(count)
                .map(doc -> new Hit(doc, 0))
                .toList();
    }

    /** The first variant in the set of each segment's first {@code count} products. */
    public static List<Integer> firstOfEachSegment(ScoringContext context, FixedBitSet variants, int count) {
        List<Integer> docs = new ArrayList<>();
        int start = 0;
        for (int end : context.catalog().order().runEnds()) {
            int doc = Grouping.next(variants, start);
            for (int taken = 0; taken < count && doc < end; taken++) {
                docs.add(doc);
                doc = Grouping.next(variants, context.grouping().last(doc) + 1);
            }
            start = end;
        }
        return docs;
    }
}
