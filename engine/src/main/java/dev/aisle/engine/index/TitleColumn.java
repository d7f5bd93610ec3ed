package dev.aisle.engine.index;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Compares titles by their segment ordinals. Unlike a {@link ColumnReader} it needs no global ordinals, which for
 * titles would be as many as the catalog's variants. Ascending reads are the cheapest. For one thread.
 */
public final class TitleColumn {
    private static final String TITLE = StandardField.TITLE.key();

    private final List<LeafReaderContext> segments;
    private final @Nullable SortedSetDocValues[] readers;

    TitleColumn(List<LeafReaderContext> segments) {
        this.segments = segments;
        this.readers = new SortedSetDocValues[segments.size()];
    }

    /** A number that the variants of one segment share if their titles are spelled alike. */
    public long identity(int doc) throws IOException {
        LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
        return (long) segment.ord << Integer.SIZE | entry(segment, doc);
    }

    /** The title, cut to {@link ValueTerms#LONGEST_VALUE} characters. The variant must have one. */
    public String text(int doc) throws IOException {
        LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
        long entry = entry(segment, doc);
        return ValueTerms.spellingOf(reader(segment, doc).lookupOrd(entry)).asText();
    }

    /** Adds the candidates whose title starts with a text to {@code beginning}, and exact matches to {@code equal}. */
    public void find(String text, FixedBitSet candidates, FixedBitSet beginning, FixedBitSet equal) throws IOException {
        BytesRef term = ValueTerms.term(TITLE, new ValueKey.Text(ValueKey.fold(text)));
        for (LeafReaderContext segment : segments) {
            int end = segment.docBase + segment.reader().maxDoc();
            int doc = Grouping.next(candidates, segment.docBase);
            if (doc >= end) {
                continue;
            }
            SortedSetDocValues titles = reader(segment, doc);
            long first = ceiling(titles, term, 0);
            long pastEqual = ceiling(titles, term, 1);
            long past = ceiling(titles, term, 0xFF);
            for (; first < past && doc < end; doc = Grouping.next(candidates, doc + 1)) {
                long entry = titles.advanceExact(doc - segment.docBase) ? titles.nextOrd() : -1;
                if (entry >= first && entry < past) {
                    beginning.set(doc);
                    if (entry < pastEqual) {
                        equal.set(doc);
                    }
                }
            }
        }
    }

    private static long ceiling(SortedSetDocValues titles, BytesRef term, int nextByte) throws IOException {
        BytesRefBuilder key = new BytesRefBuilder();
        key.copyBytes(term);
        key.append((byte) nextByte);
        long found = titles.lookupTerm(key.get());
        return found < 0 ? -found - 1 : found;
    }

    private long entry(LeafReaderContext segment, int doc) throws IOException {
        SortedSetDocValues titles = reader(segment, doc);
        return titles.advanceExact(doc - segment.docBase) ? titles.nextOrd() : Integer.MAX_VALUE;
    }

    private SortedSetDocValues reader(LeafReaderContext segment, int doc) throws IOException {
        SortedSetDocValues titles = readers[segment.ord];
        if (titles == null || titles.docID() > doc - segment.docBase) {
            titles = DocValues.getSortedSet(segment.reader(), Fields.column(TITLE));
            readers[segment.ord] = titles;
        }
        return titles;
    }
}
