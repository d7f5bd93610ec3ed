package dev.aisle.engine.search.suggest;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CountedQuery;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.plan.words.SearchedFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * Offers queries that people have made. Each is searched for before it is offered, so it has hits that this request may
 * see. For one request.
 */
public final class PastQueries {
    /** So many more than are wanted may turn out to have no hits before the search for them ends. */
    private static final int MOST_MISSES = 50;

    private static final int PEOPLE_OF_A_RELATED_QUERY = 5;

    private final SuggestContext context;
    private final SearchedFields fields;
    private final FixedBitSet domain;

    /** Totals are counted within {@code domain}. */
    public PastQueries(SuggestContext context, SearchedFields fields, FixedBitSet domain) {
        this.context = context;
        this.fields = fields;
        this.domain = domain;
    }

    /** What people searched for next. */
    public List<CountedQuery> after(String query) throws IOException {
        PastQuery past = context.scoring().signals().pastQuery(query);
        var related = new ArrayList<CountedQuery>();
        for (String text :
                past == null || past.people() < context.scoring().fewestPeople() ? List.<String>of() : past.next()) {
            PastQuery next = context.scoring().signals().pastQuery(text);
            int total = next == null || next.people() < PEOPLE_OF_A_RELATED_QUERY
                    ? 0
                    : context.search().grouping().count(hits(text));
            if (total > 0) {
                related.add(new CountedQuery(text, total));
            }
        }
        return related;
    }

    /** The queries that hold the typed words, those of the most people first. If none does, the words are corrected. */
    List<Completion> complete(CompletionRequest request) throws IOException {
        SignalsFile file = context.scoring().signals().file();
        if (file == null || file.queries() == 0) {
            return List.of();
        }
        List<Completion> found = complete(
                file,
                request,
                Tokenizer.ofQuery(request.q(), context.language()),
                new TypedMarkup(request.q(), false, context.language()));
        if (!found.isEmpty()) {
            return found;
        }
        Typing typing = Typing.of(context, fields, request);
        return typing.match().text().equals(request.q())
                ? found
                : complete(file, request, typing.match().tokens(), typing.markup());
    }

    private List<Completion> complete(
            SignalsFile file, CompletionRequest request, List<Token> tokens, TypedMarkup markup) throws IOException {
        if (tokens.isEmpty()) {
            return List.of();
        }
        FixedBitSet holding = file.queriesWith(tokens.getLast().spelled(), request.isUnfinished(), context.language());
        for (Token token : tokens.subList(0, tokens.size() - 1)) {
            holding.and(file.queriesWith(token.spelled(), false, context.language()));
        }
        int fewest = Math.max(request.minQueryUsers(), context.scoring().fewestPeople());
        // A shopper's taste chooses among twice as many as are wanted.
        int wanted = context.scoring().profile().isKnown() ? 2 * request.rows() : request.rows();
        var offers = new ArrayList<Offer>();
        int misses = 0;
        for (int number = Grouping.next(holding, 0);
                number != NO_MORE_DOCS
                        && offers.size() < wanted
                        && misses < MOST_MISSES
                        && !context.search().budget().isSpent();
                number = Grouping.next(holding, number + 1)) {
            PastQuery query = file.query(number);
            if (query.people() < fewest) {
                break;
            }
            FixedBitSet hits = hits(query.text());
            if (hits.scanIsEmpty()) {
                misses++;
            } else {
                offers.add(new Offer(
                        query.text(),
                        context.search().grouping().count(hits),
                        query.people() * (1 + 2 * context.scoring().profile().maxBoost() * fit(hits))));
            }
        }
        return offers.stream()
                .sorted(Comparator.comparingDouble(offer -> -offer.appeal()))
                .limit(request.rows())
                .<Completion>map(offer -> new Completion.OfValue(offer.text(), markup.of(offer.text()), offer.hits()))
                .toList();
    }

    /** How well the best of some hits suits the shopper. */
    private float fit(FixedBitSet hits) throws IOException {
        return context.scoring().profile().isKnown()
                ? context.scoring()
                        .profile()
                        .affinity(new BrowseOrdering(context.scoring())
                                .top(hits, 1)
                                .getFirst()
                                .doc())
                : 0;
    }

    private FixedBitSet hits(String query) throws IOException {
        WordMatcher match = context.match(fields, query, false);
        return match.tokens().isEmpty() ? context.search().catalog().none() : match.full(domain);
    }

    private record Offer(String text, int hits, float appeal) {}
}
