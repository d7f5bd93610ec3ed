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
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.profile.ShopperProfile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** Suggests queries from the query log. Each is searched for first, so it has hits within {@code domain}. */
public record PastQueries(SuggestContext context, SearchedFields fields, FixedBitSet domain) {
    /** It gives up after this many past queries without hits. */
    private static final int MOST_MISSES = 50;

    private static final int PEOPLE_OF_A_RELATED_QUERY = 5;

    /** What people searched for next. */
    public List<CountedQuery> after(String query) throws IOException {
        PastQuery past = context.scoring().signals().pastQuery(query);
        if (past == null || past.people() < context.scoring().fewestPeople()) {
            return List.of();
        }
        var related = new ArrayList<CountedQuery>();
        for (String text : past.next()) {
            PastQuery next = context.scoring().signals().pastQuery(text);
            int total = next == null || next.people() < PEOPLE_OF_A_RELATED_QUERY ? 0 : context.count(hits(text));
            if (total > 0) {
                related.add(new CountedQuery(text, total));
            }
        }
        return related;
    }

    /** The past queries with the typed words, the most popular first. If there is none, the words are corrected. */
    List<Completion> complete(CompletionRequest request) throws IOException {
        SignalsFile file = context.scoring().signals().file();
        if (file == null || file.queries() == 0) {
            return List.of();
        }
        var asTyped = new TypedMarkup(request.q(), false, context.language());
        List<Completion> found = complete(file, request, Tokenizer.ofQuery(request.q(), context.language()), asTyped);
        if (!found.isEmpty()) {
            return found;
        }
        CompletionInput input = CompletionInput.of(context, List.of(fields), request);
        return input.match().text().equals(request.q())
                ? found
                : complete(file, request, input.match().tokens(), input.markup());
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
        // Personalization reranks twice as many as are wanted.
        int wanted = context.scoring().profile().isKnown() ? 2 * request.rows() : request.rows();
        var offers = new ArrayList<Offer>();
        int misses = 0;
        for (int number = Grouping.next(holding, 0);
                number != NO_MORE_DOCS
                        && offers.size() < wanted
                        && misses < MOST_MISSES
                        && !context.budget().isSpent();
                number = Grouping.next(holding, number + 1)) {
            PastQuery query = file.query(number);
            if (query.people() < fewest) {
                break;
            }
            FixedBitSet hits = hits(query.text());
            if (hits.scanIsEmpty()) {
                misses++;
            } else {
                offers.add(new Offer(query.text(), context.count(hits), query.people() * boost(hits)));
            }
        }
        return offers.stream()
                .sorted(Comparator.comparingDouble(offer -> -offer.appeal()))
                .limit(request.rows())
                .map(offer -> markup.completion(offer.text(), offer.hits()))
                .toList();
    }

    /** Personalizes a query by the shopper's affinity for its first hit. */
    private float boost(FixedBitSet hits) throws IOException {
        ShopperProfile profile = context.scoring().profile();
        if (!profile.isKnown()) {
            return 1;
        }
        Hit first = new BrowseOrdering(context.scoring()).top(hits, 1).getFirst();
        return 1 + 2 * profile.maxBoost() * profile.affinity(first.doc());
    }

    private FixedBitSet hits(String query) throws IOException {
        return context.hits(fields, query, domain);
    }

    private record Offer(String text, int hits, float appeal) {}
}
