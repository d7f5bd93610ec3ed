package dev.aisle.engine.search;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.search.execute.rerank.RerankWindow;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs logged queries again, for the inputs of a ranking model. It searches by words alone, as a shopper without a history,
 * so no private field is read. Thread-safe.
 */
public final class RankingReplay {
    private final SearchEngine engine;

    /** {@code signals} take the place of the catalog's own, and must stay open. */
    public RankingReplay(Catalog catalog, Settings settings, SignalsFile signals, Clock clock) throws IOException {
        engine = new SearchEngine(catalog, settings, null, clock);
        engine.useSignals(new BehaviouralSignals(catalog, signals));
    }

    /** Null if no model would act on the query's hits, or a search would refuse the query. */
    public @Nullable RerankWindow window(String query) throws IOException {
        try {
            SearchRequest request = new RequestBuilder()
                    .set(TextQuery.Q, query)
                    .set(Page.ROWS, 0)
                    .set(SearchRequest.FACETS, List.of())
                    .build(SearchRequest.TYPE);
            return engine.search(engine.open(Caller.SHOPPER, true, null)).window(request);
        } catch (InvalidInputException refused) {
            return null; // The log takes any text for a query.
        }
    }
}
