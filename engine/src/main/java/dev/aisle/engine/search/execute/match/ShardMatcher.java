package dev.aisle.engine.search.execute.match;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.plan.words.IndexCounts;
import dev.aisle.engine.search.plan.words.IndexTerms;
import dev.aisle.engine.search.plan.words.TermExpansion;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs the word queries of one request on one shard, and answers its planner's questions. It remembers what it has
 * opened and matched, so that execution does not repeat what planning asked for. For one thread.
 */
public final class ShardMatcher implements IndexCounts {
    private final FilteredReader reader;
    private final PostingsOpener opener;
    private final IdentityHashMap<IndexTerms, List<Postings>> postings = new IdentityHashMap<>(8);
    private final IdentityHashMap<WordQuery, WordMatcher> matchers = new IdentityHashMap<>(4);

    public ShardMatcher(FilteredReader reader) {
        this.reader = reader;
        this.opener = new PostingsOpener(reader);
    }

    /** The one matcher of a query, which keeps its sets until the request ends. */
    public WordMatcher matcher(WordQuery query) throws IOException {
        WordMatcher matcher = matchers.get(query);
        if (matcher == null) {
            matcher = newMatcher(query);
            matchers.put(query, matcher);
        }
        return matcher;
    }

    /** A matcher that is not kept, for a query that is used once. */
    public WordMatcher newMatcher(WordQuery query) throws IOException {
        List<ExpansionPostings> expansions = new ArrayList<>(query.expansions().size());
        for (TermExpansion expansion : query.expansions()) {
            expansions.add(new ExpansionPostings(
                    expansion.words(), expansion.span(), expansion.zone(), expansion.type(), postingsOf(expansion)));
        }
        List<Postings> ownCodes = new ArrayList<>();
        for (TermExpansion code : query.ownCodes()) {
            ownCodes.addAll(postingsOf(code));
        }
        return new WordMatcher(reader, query, expansions, ownCodes);
    }

    /** The visible variants that meet a clause. Shared: do not change it. */
    public FixedBitSet visible(WordClause clause) throws IOException {
        return matcher(clause.query()).visible(clause);
    }

    @Override
    public boolean occurs(TermExpansion expansion) throws IOException {
        for (Postings some : postingsOf(expansion)) {
            if (reader.isWhole() || some.firstIn(reader.variants()) >= 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int count(List<WordClause> clauses) throws IOException {
        FixedBitSet meeting = clauses.isEmpty() ? reader.variants() : visible(clauses.getFirst());
        if (clauses.size() <= 1) {
            return meeting.cardinality();
        }
        meeting = clauses.size() > 2 ? meeting.clone() : meeting;
        for (WordClause clause : clauses.subList(1, clauses.size() - 1)) {
            meeting.and(visible(clause));
        }
        return (int) FixedBitSet.intersectionCount(meeting, visible(clauses.getLast()));
    }

    @Override
    public @Nullable Variant example(WordClause clause) throws IOException {
        int doc = Grouping.next(visible(clause), 0);
        return doc == NO_MORE_DOCS ? null : reader.catalog().records().get(doc);
    }

    private List<Postings> postingsOf(TermExpansion expansion) throws IOException {
        List<Postings> opened = postings.get(expansion.terms());
        if (opened == null) {
            opened = opener.open(expansion);
            postings.put(expansion.terms(), opened);
        }
        return opened;
    }
}
