package dev.aisle.engine.search.execute.rank;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.IndexOrder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;

/**
 * The order of the index, which breaks every other order's ties: by static rank, which is the feed's popularity, and
 * then by product key. It reads only the first few products of each segment.
 */
public record IndexOrdering(ScoringContext context) implements Ordering {
    @Override
    public List<Hit> top(FixedBitSet variants, int count) {
        IndexOrder order = context.catalog().order();
        return firstOfEachSegment(variants, count).stream()
                .sorted(order::compare)
                .limit(count)
                .map(doc -> new Hit(doc, 0))
                .toList();
    }

    /** The product key has a character for each UTF-8 byte, so that it compares as in the index. */
    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        Catalog catalog = context.catalog();
        int doc = hit.rankedDoc();
        float rank = NumericUtils.sortableIntToFloat(
                (int) catalog.numbers(Fields.RANK).get(doc));
        BytesRef key = catalog.order().key(doc);
        var product = new SortKey.Part(-rank, new String(key.bytes, key.offset, key.length, ISO_8859_1), false);
        return new SortKey(
                List.of(product, SortKey.Part.of(doc - catalog.grouping().first(doc))));
    }

    /** The first variant in the set of each segment's first {@code count} products. */
    List<Integer> firstOfEachSegment(FixedBitSet variants, int count) {
        List<Integer> docs = new ArrayList<>();
        int start = 0;
        for (int end : context.catalog().order().segmentEnds()) {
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
