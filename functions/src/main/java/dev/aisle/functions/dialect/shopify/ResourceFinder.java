package dev.aisle.functions.dialect.shopify;

import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.functions.search.IndexChoice;
import dev.aisle.functions.search.ReadContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks the engine for each kind of resource. For one request. */
final class ResourceFinder {
    private final ReadContext context;
    private final SuggestRequest suggest;
    private final String locale;
    private final ShopLinks links;
    private final AuthorizedIndex shop;
    private final List<BooleanSupplier> timeouts = new ArrayList<>();

    /** {@code pathLocale} is what stood before {@code /search}, or empty. */
    ResourceFinder(ReadContext context, SuggestRequest suggest, String pathLocale) {
        this.context = context;
        this.suggest = suggest;
        this.locale = suggest.visitor().getOrDefault(IndexChoice.LOCALE, pathLocale);
        this.links = new ShopLinks(pathLocale.isEmpty() ? "" : '/' + pathLocale);
        this.shop = context.authorize(visitor());
    }

    /** Up to the request's limit of results. A hit's record is not read until it is written. */
    List<Reply> find(ResourceType type) throws IOException {
        return switch (type) {
            case PRODUCT -> search(shop, true, hit -> new ProductJson(hit, links));
            case QUERY -> complete(CompletionRequest.QUERIES, query -> ResourceJson.query(query, links));
            case COLLECTION ->
                shop.fields().isVisible(StandardField.CATEGORIES.key())
                        ? complete(StandardField.CATEGORIES.key(), category -> ResourceJson.collection(category, links))
                        : List.of();
            case PAGE, ARTICLE -> {
                AuthorizedIndex documents = documents(type);
                yield documents == null
                        ? List.of()
                        : search(documents, false, hit -> ResourceJson.document(type, hit, links));
            }
        };
    }

    ShopLinks links() {
        return links;
    }

    /** The request's locale, or else its path's, or else the root locale. */
    Locale locale() {
        return Locale.forLanguageTag(locale.replace('_', '-'));
    }

    /** What the prices of the index of products are in. */
    String currency() {
        return shop.publication().currency();
    }

    /** Whether any search ran out of time. Ask after the results have been written. */
    boolean timedOut() {
        return timeouts.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    private List<Reply> search(AuthorizedIndex index, boolean products, Function<ProductHit, Reply> writer)
            throws IOException {
        SearchReply reply = index.search(new RequestBuilder()
                .set(TextQuery.Q, suggest.q())
                .set(TextQuery.PREFIX, suggest.prefix())
                .set(TextQuery.EXCLUDE_FIELDS_FROM_SEARCH, SearchedField.allBut(suggest.fields(), index.fields()))
                .set(Page.ROWS, suggest.limit())
                .set(Filtering.UNAVAILABLE, products ? suggest.unavailable() : Filtering.Unavailable.SHOW)
                .set(HitDetails.INCLUDE_VARIANTS, products)
                .set(PartialMatching.ENABLE_PARTIAL_MATCH, false)
                .set(PartialMatching.ENABLE_SEMANTIC_SEARCH, false)
                .set(SearchRequest.FACETS, List.of())
                .build(SearchRequest.TYPE));
        timeouts.add(reply::timedOut);
        List<ProductHit> hits = reply.hits();
        return new LazyList<>(hits.size(), i -> writer.apply(hits.get(i)));
    }

    private List<Reply> complete(String field, Function<Completion, Reply> writer) throws IOException {
        CompletionReply reply = shop.complete(new RequestBuilder()
                .set(
                        CompletionRequest.Q,
                        suggest.prefix() ? suggest.q() : suggest.q().stripTrailing() + ' ')
                .set(CompletionRequest.ROWS, suggest.limit())
                .set(CompletionRequest.COMPLETION_FIELDS, List.of(field))
                .set(Filtering.UNAVAILABLE, suggest.unavailable())
                .build(CompletionRequest.TYPE));
        timeouts.add(reply::timedOut);
        return reply.completions().getOrDefault(field, List.of()).stream()
                .map(writer)
                .toList();
    }

    /**
     * Themes ask for pages whether or not the shop has any, so an index that the caller may not read counts as none.
     * So does one that the store cannot supply, which has been logged and is no reason to withhold the products.
     */
    private @Nullable AuthorizedIndex documents(ResourceType type) {
        RequestBuilder request = visitor().set(IndexChoice.SOURCE, type.singular());
        request.take(List.of(IndexChoice.ENGINE_ID)); // It names the index of products.
        String store = suggest.visitor().getOrDefault(IndexChoice.STORE, "");
        try {
            return context.mappings().names(type.singular(), store, locale) ? context.authorize(request) : null;
        } catch (ApiException | NotAllowedException _) {
            return null;
        }
    }

    private RequestBuilder visitor() {
        var request = new RequestBuilder().set(IndexChoice.LOCALE, locale);
        suggest.visitor().forEach(request::set);
        return request;
    }
}
