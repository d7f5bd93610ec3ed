package dev.aisle.functions.dialect.spryker;

import static java.util.Objects.requireNonNullElse;

import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.reply.Spellcheck;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Answers {@code GET /catalog-search}. */
final class CatalogSearch {
    static final String TYPE = "catalog-search";

    private CatalogSearch() {}

    static Response answer(QueryParameters query, AuthorizedIndex index, JsonApiDocument document) throws IOException {
        Pagination pagination = Pagination.take(query);
        var sorting = new Sorting(query.take("sort", "").toLowerCase(Locale.ROOT));
        RequestBuilder request = document.newRequest()
                .set(TextQuery.Q, query.take("q", ""))
                .set(Page.START, pagination.offset())
                .set(Page.ROWS, pagination.limit())
                .readWith(Order.SORT, in -> in.parsed(Order.Sort.RELEVANCE, sorting::order));
        var navigation = new FacetedNavigation(query, index, document.metadata().categories());
        SearchReply found = navigation.search(request);
        Spellcheck.Suggestion suggestion =
                found.spellcheck() == null ? null : found.spellcheck().suggestion();
        var facets = new FacetWriter(requireNonNullElse(found.facets(), List.of()), navigation, document.metadata());
        Reply attributes = json -> {
            json.writeStringField("spellingSuggestion", suggestion == null ? null : suggestion.corrected());
            JsonFields.object(json, "sort", sorting);
            pagination.write(found.total(), json);
            document.writeProducts(found, json);
            facets.writeFields(json);
        };
        return document.respond(index, attributes, found, pagination);
    }
}
