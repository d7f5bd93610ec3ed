package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Finds the terms of one Lucene field in all segments. For one thread. */
public final class TermLookup {
    private final List<LeafReaderContext> segments;
    private final String field;
    private final CommonTerms common;
    private final TermsEnum[] terms;

    /** For each segment, one without frequencies and one with. A new one takes some kilobytes. */
    private final @Nullable PostingsEnum[] spares;

    TermLookup(List<LeafReaderContext> segments, String field, CommonTerms common) throws IOException {
        this.field = field;
        this.common = common;
        this.segments = segments;
        this.terms = new TermsEnum[segments.size()];
        this.spares = new PostingsEnum[2 * segments.size()];
        for (LeafReaderContext segment : segments) {
            terms[segment.ord] = Terms.getTerms(segment.reader(), field).iterator();
        }
    }

    String field() {
        return field;
    }

    /** A term's postings, which are empty if it is absent. */
    public TermPostings find(BytesRef term) throws IOException {
        TermPostings postings = new TermPostings(this, segments, term);
        for (int segment = 0; segment < terms.length; segment++) {
            if (terms[segment].seekExact(term)) {
                postings.foundIn(segment, terms[segment]);
            }
        }
        return postings;
    }

    /** The first terms that begin with a prefix: at most {@code limit} from each segment. With {@code among}, a term that none of those variants has is passed over. */
    public Collection<TermPostings> startingWith(BytesRef prefix, int limit, @Nullable FixedBitSet among)
            throws IOException {
        Map<BytesRef, TermPostings> found = new TreeMap<>();
        for (int segment = 0; segment < terms.length; segment++) {
            BytesRef term = ceiling(segment, prefix);
            PostingsEnum postings = null;
            for (int count = 0;
                    count < limit && term != null && StringHelper.startsWith(term, prefix);
                    term = terms[segment].next()) {
                if (among != null) {
                    postings = terms[segment].postings(postings, PostingsEnum.NONE);
                    if (TermPostings.nextIn(postings, segments.get(segment), among) == NO_MORE_DOCS) {
                        continue;
                    }
                }
                found.computeIfAbsent(BytesRef.deepCopyOf(term), copy -> new TermPostings(this, segments, copy))
                        .foundIn(segment, terms[segment]);
                count++;
            }
        }
        return found.values();
    }

    /** Adds the variants of every term from {@code from} up to but without {@code to}. */
    public void addRange(BytesRef from, BytesRef to, FixedBitSet variants) throws IOException {
        addRange(from, to, _ -> true, variants);
    }

    /** The same, for only the wanted terms. */
    public void addRange(BytesRef from, BytesRef to, Predicate<BytesRef> wanted, FixedBitSet variants)
            throws IOException {
        for (LeafReaderContext segment : segments) {
            PostingsEnum postings = null;
            for (BytesRef term = ceiling(segment.ord, from);
                    term != null && term.compareTo(to) < 0;
                    term = terms[segment.ord].next()) {
                if (wanted.test(term)) {
                    postings = terms[segment.ord].postings(postings, PostingsEnum.NONE);
                    TermPostings.add(postings, segment, variants);
                }
            }
        }
    }

    /** Removes from {@code variants} those that have none of the terms. */
    public void narrowToAny(List<BytesRef> wanted, FixedBitSet variants) throws IOException {
        List<TermPostings> found = new ArrayList<>();
        for (BytesRef term : wanted) {
            TermPostings postings = find(term);
            if (postings.cost() > 0) {
                found.add(postings);
            }
        }
        if (found.size() == 1) {
            variants.and(found.getFirst().variants(variants.length()));
            return;
        }
        FixedBitSet having = new FixedBitSet(variants.length());
        for (TermPostings postings : found) {
            postings.addTo(having);
        }
        variants.and(having);
    }

    /** The variants of a common term, or null. Shared: do not change it. */
    @Nullable
    FixedBitSet kept(TermPostings postings) throws IOException {
        return common.of(field, postings);
    }

    /** Postings that are valid until the next call. */
    PostingsEnum borrow(int segment, BytesRef term, TermState state, int flags) throws IOException {
        int slot = 2 * segment + (flags == PostingsEnum.NONE ? 0 : 1);
        PostingsEnum postings = open(segment, term, state, spares[slot], flags);
        spares[slot] = postings;
        return postings;
    }

    PostingsEnum open(int segment, BytesRef term, TermState state, @Nullable PostingsEnum reuse, int flags)
            throws IOException {
        terms[segment].seekExact(term, state);
        return terms[segment].postings(reuse, flags);
    }

    private @Nullable BytesRef ceiling(int segment, BytesRef term) throws IOException {
        return terms[segment].seekCeil(term) == TermsEnum.SeekStatus.END ? null : terms[segment].term();
    }
}
