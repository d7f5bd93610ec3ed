package dev.aisle.engine.search.suggest;

import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CountedQuery;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.search.plan.words.SearchedFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** Completes the input to queries drawn from the catalog. For one use. */
final class QueryCompleter {
    private final SuggestContext context;
    private final CompletionRequest request;

    QueryCompleter(SuggestContext context, CompletionRequest request) {
        this.context = context;
        this.request = request;
    }

    List<Completion> complete(Candidates candidates) throws IOException {
        SearchedFields fields = SearchedFields.all(context.planning());
        Typing typing = Typing.of(context, fields, request);
        CatalogQueries queries = new CatalogQueries(context, fields, candidates.all());
        List<Completion> completions = new ArrayList<>();
        for (FixedBitSet tier : candidates.tiers()) {
            FixedBitSet sources = Candidates.both(tier, typing.variants());
            for (CountedQuery query : queries.draw(typing.match(), sources, request.rows() - completions.size())) {
                completions.add(
                        new Completion.OfValue(query.query(), typing.markup().of(query.query()), query.total()));
            }
        }
        return completions;
    }
}
