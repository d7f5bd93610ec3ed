package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.FixedBitSet;

/**
 * Each variant's title length in words, up to {@link TitleStructure#POSITIONS}, as a bit-sliced index: one long holds
 * the same bit of 64 lengths, so they are compared at once. A segment that stores no lengths has 0. Immutable.
 */
public final class TitleLengths {
    private static final int BITS = Integer.SIZE - Integer.numberOfLeadingZeros(TitleStructure.POSITIONS);

    private final long[] planes;

    TitleLengths(List<LeafReaderContext> segments, int variants) throws IOException {
        planes = new long[BITS * FixedBitSet.bits2words(variants)];
        for (LeafReaderContext segment : segments) {
            NumericDocValues lengths = DocValues.getNumeric(segment.reader(), Fields.TITLE_LENGTH);
            while (lengths.nextDoc() != NO_MORE_DOCS) {
                put(segment.docBase + lengths.docID(), lengths.longValue());
            }
        }
    }

    public int of(int doc) {
        int length = 0;
        for (int bit = 0; bit < BITS; bit++) {
            length |= ((int) (planes[BITS * (doc >> 6) + bit] >>> doc) & 1) << bit;
        }
        return length;
    }

    /** Of the 64 variants in one long of a bit set, those whose title is no longer than {@code length}. */
    public long atMost(int word, int length) {
        long within = -1;
        for (int bit = 0; bit < BITS; bit++) {
            long clear = ~planes[BITS * word + bit];
            within = (length >> bit & 1) == 0 ? within & clear : within | clear;
        }
        return within;
    }

    private void put(int doc, long length) {
        for (int bit = 0; bit < BITS; bit++) {
            planes[BITS * (doc >> 6) + bit] |= (length >> bit & 1) << doc;
        }
    }
}
