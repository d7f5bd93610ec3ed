package dev.aisle.functions.dialect.shopify;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.functions.search.ReadContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
        this.locale = suggest.visitor().getOrDefault("locale", pathLocale);
        this.links = new ShopLinks(pathLocale.isEmpty() ? "" : '/' + pathLocale);
        this.shop = context.authorize(new RequestBuilder(visitor()));
    }

    /** Up to the request's limit of results, each of which costs little until it is written. */
    List<Reply> find(ResourceType type) throws IOException {
        return switch (type) {
            case PRODUCT -> search(shop, true, hit -> new ProductJson(hit, links));
            case QUERY -> complete("queries", query -> ResourceJson.query(query, links));
            case COLLECTION ->
                shop.publication().engine().fields(shop.caller()).isVisible("categories")
                        ? complete("categories", category -> ResourceJson.collection(category, links))
                        : List.of();
            case PAGE, ARTICLE -> {
                AuthorizedIndex documents = documents(type);
                yield documents == null
                        ? List.of()
                        : search(documents, false, hit -> ResourceJson.document(type, hit, links));
            }
        };
    }

    /** Whether any search ran out of time. Ask after the results have been written. */
    boolean timedOut() {
        return timeouts.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    private List<Reply> search(AuthorizedIndex index, boolean products, Function<ProductHit, Reply> writer)
            throws IOException {
        SearchEngine engine = index.publication().engine();
        ObjectNode body = Json.MAPPER
                .createObjectNode()
                .put("q", suggest.q())
                .put("prefix", suggest.prefix())
                .put("rows", suggest.limit())
                .put("unavailable", products ? suggest.unavailable() : "show")
                .put("include_variants", products)
                .put("enable_partial_match", false)
                .put("enable_semantic_search", false);
        body.putArray("facets");
        SearchedField.listOthers(
                suggest.fields(), engine.fields(index.caller()), body.putArray("exclude_fields_from_search"));
        SearchReply reply = engine.search(SearchRequest.parse(body), index.caller());
        timeouts.add(reply::timedOut);
        List<ProductHit> hits = Objects.requireNonNull(reply.products());
        return new LazyList<>(hits.size(), i -> writer.apply(hits.get(i)));
    }

    private List<Reply> complete(String field, Function<Completion, Reply> writer) throws IOException {
        ObjectNode body = Json.MAPPER
                .createObjectNode()
                .put("q", suggest.prefix() ? suggest.q() : suggest.q().stripTrailing() + ' ')
                .put("rows", suggest.limit())
                .put("unavailable", suggest.unavailable());
        body.putArray("completion_fields").add(field);
        CompletionReply reply = shop.publication().engine().complete(CompletionRequest.parse(body), shop.caller());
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
        try {
            return context.mappings().names(type.singular(), suggest.visitor().getOrDefault("store", ""), locale)
                    ? context.authorize(new RequestBuilder(
                            visitor().put("source", type.singular()).without("engine_id")))
                    : null;
        } catch (ApiException | NotAllowedException _) {
            return null;
        }
    }

    private ObjectNode visitor() {
        ObjectNode body = Json.MAPPER.createObjectNode().put("locale", locale);
        suggest.visitor().forEach(body::put);
        return body;
    }
}
