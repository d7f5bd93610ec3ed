package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.index.Postings;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * One way for a variant to hold some of a query's words.
 *
 * @param words a bit for each word that it stands for
 * @param span how many terms it is made of: one, or a phrase's
 * @param terms what the variant then says, for highlights; for an unfinished word or a code, how that begins
 */
public record ExpansionPostings(
        int words, int span, Zone zone, MatchType type, List<String> terms, List<Postings> postings) {
    public boolean standsFor(int word) {
        return (words >>> word & 1) != 0;
    }

    /** The variant's signal, or 0 if it is not among the postings. It opens them anew, so ask only for a page's hits. */
    public int signal(int doc) throws IOException {
        int[] signal = {0};
        for (Postings some : postings) {
            some.read(new int[] {doc}, signal);
        }
        return signal[0];
    }

    void addTo(FixedBitSet variants) throws IOException {
        for (Postings some : postings) {
            some.addTo(variants);
        }
    }
}
