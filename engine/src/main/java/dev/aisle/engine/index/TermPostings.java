package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** One term's postings in all segments. The term is looked up once, however often they are read. */
public final class TermPostings implements Postings {
    /** Skipping searches the bit set, which costs more than reading a short postings list to its end. */
    private static final int MISSES_BEFORE_SKIPPING = 8;

    private final TermLookup lookup;
    private final List<LeafReaderContext> segments;
    private final BytesRef term;
    private final @Nullable TermState[] states;
    private int cost;

    TermPostings(TermLookup lookup, List<LeafReaderContext> segments, BytesRef term) {
        this.lookup = lookup;
        this.segments = segments;
        this.term = term;
        this.states = new TermState[segments.size()];
    }

    /** Remembers the state of a segment's {@code TermsEnum}, which is positioned on this term. */
    void foundIn(int segment, TermsEnum terms) throws IOException {
        states[segment] = terms.termState();
        cost += terms.docFreq();
    }

    public String field() {
        return lookup.field();
    }

    public BytesRef term() {
        return term;
    }

    @Override
    public int cost() {
        return cost;
    }

    @Override
    public void addTo(FixedBitSet variants) throws IOException {
        FixedBitSet cached = lookup.cachedBitSet(this);
        if (cached == null) {
            decodeInto(variants);
        } else {
            variants.or(cached);
        }
    }

    @Override
    public int[] docs() throws IOException {
        int[] docs = new int[cost];
        int count = 0;
        for (LeafReaderContext segment : segments) {
            PostingsEnum postings = borrow(segment.ord, PostingsEnum.NONE);
            while (postings != null && postings.nextDoc() != NO_MORE_DOCS) {
                docs[count++] = segment.docBase + postings.docID();
            }
        }
        return docs;
    }

    /** The variants in a set of this length. It may be shared: do not change it. */
    FixedBitSet variants(int length) throws IOException {
        FixedBitSet variants = lookup.cachedBitSet(this);
        if (variants == null) {
            variants = new FixedBitSet(length);
            decodeInto(variants);
        }
        return variants;
    }

    void decodeInto(FixedBitSet variants) throws IOException {
        for (int segment = 0; segment < states.length; segment++) {
            PostingsEnum postings = borrow(segment, PostingsEnum.NONE);
            if (postings != null) {
                add(postings, segments.get(segment), variants);
            }
        }
    }

    @Override
    public int firstIn(FixedBitSet variants) throws IOException {
        for (LeafReaderContext segment : segments) {
            PostingsEnum postings = borrow(segment.ord, PostingsEnum.NONE);
            if (postings != null && nextIn(postings, segment, variants) != NO_MORE_DOCS) {
                return segment.docBase + postings.docID();
            }
        }
        return -1;
    }

    /** How many products have one of the variants in the set. */
    public int count(FixedBitSet variants, Grouping grouping) throws IOException {
        int count = 0;
        int productEnd = 0;
        for (LeafReaderContext segment : segments) {
            PostingsEnum postings = borrow(segment.ord, PostingsEnum.NONE);
            while (postings != null && postings.nextDoc() != NO_MORE_DOCS) {
                int doc = segment.docBase + postings.docID();
                if (doc >= productEnd && variants.get(doc)) {
                    productEnd = grouping.last(doc) + 1;
                    count++;
                }
            }
        }
        return count;
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        for (LeafReaderContext segment : segments) {
            PostingsEnum postings = borrow(segment.ord, PostingsEnum.FREQS);
            while (postings != null && postings.nextDoc() != NO_MORE_DOCS) {
                visitor.visit(segment.docBase + postings.docID(), postings.freq());
            }
        }
    }

    @Override
    public Cursor cursor() {
        return new SegmentCursor(false);
    }

    @Override
    public void read(int[] docs, int[] payloads) throws IOException {
        new SegmentCursor(true).read(docs, docs.length, payloads);
    }

    /** Advances to the next posting that is in the set, by leapfrog intersection. */
    static int nextIn(PostingsEnum postings, LeafReaderContext segment, FixedBitSet variants) throws IOException {
        int base = segment.docBase;
        int doc = postings.nextDoc();
        for (int misses = 1; doc != NO_MORE_DOCS && !variants.get(base + doc); misses++) {
            if (misses < MISSES_BEFORE_SKIPPING) {
                doc = postings.nextDoc();
            } else {
                int wanted =
                        variants.nextSetBit(base + doc, base + segment.reader().maxDoc());
                doc = wanted == NO_MORE_DOCS ? NO_MORE_DOCS : postings.advance(wanted - base);
            }
        }
        return doc;
    }

    static void add(PostingsEnum postings, LeafReaderContext segment, FixedBitSet variants) throws IOException {
        postings.nextDoc();
        postings.intoBitSet(segment.reader().maxDoc(), variants, -segment.docBase);
    }

    /** Valid until the next call on any term of the lookup. */
    private @Nullable PostingsEnum borrow(int segment, int flags) throws IOException {
        TermState state = states[segment];
        return state == null ? null : lookup.borrow(segment, term, state, flags);
    }

    private @Nullable PostingsEnum open(int segment) throws IOException {
        TermState state = states[segment];
        return state == null ? null : lookup.open(segment, term, state, null, PostingsEnum.FREQS);
    }

    private final class SegmentCursor implements Cursor {
        private final boolean borrows;
        private @Nullable PostingsEnum postings;
        private int base;
        private int end;

        SegmentCursor(boolean borrows) {
            this.borrows = borrows;
        }

        @Override
        public boolean read(int[] docs, int count, int[] payloads) throws IOException {
            boolean found = false;
            int from = 0;
            while (from < count) {
                if (docs[from] >= end) {
                    LeafReaderContext segment = segments.get(ReaderUtil.subIndex(docs[from], segments));
                    base = segment.docBase;
                    end = base + segment.reader().maxDoc();
                    postings = borrows ? borrow(segment.ord, PostingsEnum.FREQS) : open(segment.ord);
                }
                int to = count;
                while (docs[to - 1] >= end) {
                    to--;
                }
                if (postings != null) {
                    found |= read(postings, docs, from, to, payloads);
                }
                from = to;
            }
            return found;
        }

        private boolean read(PostingsEnum postings, int[] docs, int from, int to, int[] payloads) throws IOException {
            int last = docs[to - 1] - base;
            int current = postings.docID();
            boolean found = false;
            for (int i = from; i < to && current <= last; i++) {
                int target = docs[i] - base;
                if (current < target) {
                    current = current + 1 == target ? postings.nextDoc() : postings.advance(target);
                }
                if (current == target) {
                    payloads[i] |= postings.freq();
                    found = true;
                }
            }
            return found;
        }
    }
}
