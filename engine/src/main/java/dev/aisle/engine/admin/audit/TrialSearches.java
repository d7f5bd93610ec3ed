package dev.aisle.engine.admin.audit;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the engine what a catalog holds, with no campaign, correction or partial match in the way. For one thread. */
final class TrialSearches {
    /** Keeps the audit of thousands of rules to seconds. */
    private static final int MOST = 1000;

    private final Catalog catalog;
    private final Settings settings;
    private final Map<SearchRequest, Integer> totals = new HashMap<>();
    private @Nullable SearchEngine engine;
    private int made;

    TrialSearches(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        this.settings = settings;
    }

    /** Whether the audit should skip the checks that need a search. */
    boolean areSpent() {
        return made >= MOST;
    }

    static RequestBuilder request() {
        return new RequestBuilder()
                .set(Boosting.ENABLE_BOOSTING_CAMPAIGNS, false)
                .set(PartialMatching.ENABLE_PARTIAL_MATCH, false)
                .set(SearchRequest.DEDUPE_PRODUCT_GROUP_ID, false)
                .set(SearchRequest.FACETS, List.of())
                .set(TextQuery.SPELLCHECK, Optional.of(false))
                .set(Page.ROWS, 0);
    }

    /** Whether a request may have so long a query. */
    static boolean canSearch(String query) {
        return query.length() <= TextQuery.LONGEST;
    }

    /** A request in the category and the scope of a condition. */
    RequestBuilder within(RuleCondition when) {
        RequestBuilder request = request().set(Filtering.CATEGORY, when.category());
        String scope = when.scope();
        return scope != null && settings.rules().scopes().containsKey(scope)
                ? request.set(Filtering.SCOPE, scope)
                : request;
    }

    /** How many variants it finds. Throws {@link InvalidInputException} if it does not fit the catalog. */
    int total(RequestBuilder request) throws IOException {
        SearchRequest search = request.build(SearchRequest.TYPE);
        Integer total = totals.get(search);
        if (total == null) {
            total = run(search).total();
            totals.put(search, total);
        }
        return total;
    }

    SearchReply run(SearchRequest search) throws IOException {
        made++;
        return engine().search(search, Caller.TRUSTED);
    }

    /** Its clock stands still, so that no search runs out of time and seems to find nothing. */
    SearchEngine engine() {
        if (engine == null) {
            engine = new SearchEngine(catalog, settings, null, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
        }
        return engine;
    }
}
