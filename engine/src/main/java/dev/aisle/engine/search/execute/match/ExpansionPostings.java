package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.index.Postings;
import dev.aisle.engine.search.plan.words.MatchType;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import java.util.List;

/** A term expansion with its postings on one shard. */
public record ExpansionPostings(int words, int span, Zone zone, MatchType type, List<Postings> postings) {

    public boolean standsFor(int word) {
        return (words >>> word & 1) != 0;
    }

    /** The variant's payload, or 0 if it is not among the postings. It opens them anew, so ask only for a page's hits. */
    public int payload(int doc) throws IOException {
        return ListedPostings.payloads(postings, new int[] {doc})[0];
    }
}
