package dev.aisle.engine.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.ReaderUtil;

/** Reads numeric doc values, as 0 where there is none. Ascending reads are the cheapest. For one thread. */
public final class NumberReader {
    private final List<LeafReaderContext> segments;
    private final String field;
    private NumericDocValues values = DocValues.emptyNumeric();
    private int base;
    private int end;
    private int previous;

    NumberReader(List<LeafReaderContext> segments, String field) {
        this.segments = segments;
        this.field = field;
    }

    public long get(int doc) throws IOException {
        approach(doc);
        return values.advanceExact(doc - base) ? values.longValue() : 0;
    }

    /** Reads the first {@code count} of some ascending variants of one segment in bulk, so cache misses overlap. */
    public void read(int[] docs, int count, long[] numbers) throws IOException {
        if (count == 0) {
            return;
        }
        approach(docs[0]);
        int[] own = docs;
        if (base > 0) {
            own = new int[count];
            Arrays.setAll(own, i -> docs[i] - base);
        }
        values.longValues(count, own, numbers, 0);
        previous = docs[count - 1];
    }

    private void approach(int doc) throws IOException {
        if (doc >= end || doc < previous) {
            LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
            values = DocValues.getNumeric(segment.reader(), field);
            base = segment.docBase;
            end = base + segment.reader().maxDoc();
        }
        previous = doc;
    }
}
