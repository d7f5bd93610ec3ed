package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.Fields;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;

/** Compares variants across segments by the index sort: static rank, product key, then position. For one thread. */
public final class IndexOrder {
    private final List<LeafReaderContext> segments;
    private final NumberReader ranks;
    private final Map<Integer, BytesRef> keys = new HashMap<>();

    IndexOrder(List<LeafReaderContext> segments) {
        this.segments = segments;
        this.ranks = new NumberReader(segments, Fields.RANK);
    }

    /** The first variant after each segment. Within a segment, variants are numbered in this order. */
    public int[] segmentEnds() {
        int[] ends = new int[segments.size()];
        Arrays.setAll(
                ends, i -> segments.get(i).docBase + segments.get(i).reader().maxDoc());
        return ends;
    }

    /** The highest static rank of any variant, deleted or not. */
    public float highestRank() throws IOException {
        float highest = 0;
        for (LeafReaderContext segment : segments) {
            highest = Math.max(highest, NumericUtils.sortableIntToFloat((int) ranks.get(segment.docBase)));
        }
        return highest;
    }

    /** The highest static rank among some variants. */
    float highestRankOf(FixedBitSet variants) throws IOException {
        float highest = 0;
        for (LeafReaderContext segment : segments) {
            int first = Grouping.next(variants, segment.docBase);
            if (first != NO_MORE_DOCS) {
                highest = Math.max(highest, NumericUtils.sortableIntToFloat((int) ranks.get(first)));
            }
        }
        return highest;
    }

    public int compare(int doc, int other) {
        if (segments.size() == 1 || ReaderUtil.subIndex(doc, segments) == ReaderUtil.subIndex(other, segments)) {
            return Integer.compare(doc, other);
        }
        try {
            int order = Long.compare(ranks.get(other), ranks.get(doc));
            return order != 0 ? order : key(doc).compareTo(key(other));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A variant's product key. Shared: do not change it. */
    public BytesRef key(int doc) throws IOException {
        BytesRef key = keys.get(doc);
        if (key == null) {
            LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
            SortedDocValues values = DocValues.getSorted(segment.reader(), Fields.PRODUCT);
            values.advanceExact(doc - segment.docBase);
            key = BytesRef.deepCopyOf(values.lookupOrd(values.ordValue()));
            keys.put(doc, key);
        }
        return key;
    }
}
