package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.TermPostings;
import dev.aisle.engine.search.plan.words.IndexTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * The postings of an expansion, in a form that later requests can use. Short lists are held decoded and merged into one.
 * Of a long list only the term is held. Immutable.
 */
record CachedPostings(List<Postings> decoded, List<BytesRef> commonTerms) {
    private static final int LONGEST_DECODED = 256;
    private static final int TERM_BYTES = 64;

    /** What it is cached under. */
    record Key(IndexTerms terms) implements LruCache.Key<CachedPostings> {}

    static CachedPostings of(List<Postings> all) throws IOException {
        List<Postings> decoded = new ArrayList<>();
        List<BytesRef> common = new ArrayList<>();
        for (Postings postings : all) {
            if (postings instanceof TermPostings term && term.cost() > LONGEST_DECODED) {
                common.add(term.term());
            } else {
                decoded.add(postings);
            }
        }
        return new CachedPostings(ListedPostings.merged(decoded), common);
    }

    /** Its size, with a key of so many terms. */
    long bytes(int terms) {
        return (long) TERM_BYTES * (terms + commonTerms.size()) + 2L * Integer.BYTES * ListedPostings.cost(decoded);
    }
}
