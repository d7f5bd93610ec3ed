package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.TermPostings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * The sources of one word, whatever stands beside it, in a form that later requests can take up. Short postings are held
 * decoded, as one list for each source. Of long ones only the term is held. Immutable.
 *
 * @param frequency about how many variants hold the word
 */
record WordPlan(List<Part> parts, int frequency) {
    private static final int LONGEST_DECODED = 256;
    private static final int PART_BYTES = 160;
    private static final int TERM_BYTES = 64;

    /** All that a word's plan depends on, but for the catalog and its dictionaries. */
    record Key(String text, boolean isWord, boolean isStopWord, boolean hasContext, boolean trusted, long fields)
            implements LruCache.Key<WordPlan> {}

    record Part(
            int span, Zone zone, MatchType type, List<String> terms, List<Postings> decoded, List<BytesRef> common) {}

    static WordPlan of(List<ExpansionPostings> sources, int frequency) throws IOException {
        List<Part> parts = new ArrayList<>(sources.size());
        for (ExpansionPostings expansion : sources) {
            List<Postings> decoded = new ArrayList<>();
            List<BytesRef> common = new ArrayList<>();
            for (Postings postings : expansion.postings()) {
                if (postings instanceof TermPostings term && term.cost() > LONGEST_DECODED) {
                    common.add(term.term());
                } else {
                    decoded.add(postings);
                }
            }
            parts.add(new Part(
                    expansion.span(),
                    expansion.zone(),
                    expansion.type(),
                    expansion.terms(),
                    ListedPostings.merged(decoded),
                    common));
        }
        return new WordPlan(parts, frequency);
    }

    /** Adds the sources, for the word of a query that has this bit. */
    void addTo(Sources sources, int bit) throws IOException {
        for (Part part : parts) {
            List<Postings> postings = part.common().isEmpty() ? part.decoded() : new ArrayList<>(part.decoded());
            for (BytesRef term : part.common()) {
                postings.add(sources.find(part.zone(), term));
            }
            sources.add(bit, part.span(), part.zone(), part.type(), part.terms(), postings);
        }
    }

    long bytes() {
        long bytes = 0;
        for (Part part : parts) {
            bytes += PART_BYTES
                    + (long) TERM_BYTES * (part.terms().size() + part.common().size())
                    + 2L * Integer.BYTES * ListedPostings.cost(part.decoded());
        }
        return bytes;
    }
}
