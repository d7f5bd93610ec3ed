package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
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
    /** A term is frequent if more than one variant in this many has it. */
    private static final int FREQUENT_SHARE = 32;

    private record CacheKey(String field, BytesRef term) implements LruCache.Key<FixedBitSet> {}

    private final List<LeafReaderContext> segments;
    private final String field;
    private final LruCache bitSets;
    private final int maxDoc;
    private final TermsEnum[] terms;

    /** For each segment, one without payloads and one with. Reuse saves some kilobytes a term. */
    private final @Nullable PostingsEnum[] reusable;

    TermLookup(List<LeafReaderContext> segments, String field, LruCache bitSets) throws IOException {
        this.field = field;
        this.bitSets = bitSets;
        this.maxDoc =
                segments.isEmpty() ? 0 : segments.getFirst().parent.reader().maxDoc();
        this.segments = segments;
        this.terms = new TermsEnum[segments.size()];
        this.reusable = new PostingsEnum[2 * segments.size()];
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

    /** The first {@code limit} terms of each segment that have a prefix, and that occur {@code among} some variants. */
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

    /** Adds the variants that have any value in a record field. For the terms of {@link Fields#VALUE} only. */
    public void addExisting(String recordField, FixedBitSet variants) throws IOException {
        for (ValueTerms.Type type : ValueTerms.Type.values()) {
            find(ValueTerms.exists(recordField, type)).addTo(variants);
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

    /** A frequent term's variants, which are far quicker to copy than to decode; or null. Shared: do not change it. */
    @Nullable
    FixedBitSet cachedBitSet(TermPostings postings) throws IOException {
        if (postings.cost() <= maxDoc / FREQUENT_SHARE) {
            return null;
        }
        FixedBitSet set = bitSets.get(new CacheKey(field, postings.term()));
        if (set == null && bitSets.admits()) {
            set = new FixedBitSet(maxDoc);
            postings.decodeInto(set);
            bitSets.put(new CacheKey(field, BytesRef.deepCopyOf(postings.term())), set, maxDoc / Byte.SIZE);
        }
        return set;
    }

    /** Postings that are valid until the next call. */
    PostingsEnum borrow(int segment, BytesRef term, TermState state, int flags) throws IOException {
        int spare = 2 * segment + (flags == PostingsEnum.NONE ? 0 : 1);
        PostingsEnum postings = open(segment, term, state, reusable[spare], flags);
        reusable[spare] = postings;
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
