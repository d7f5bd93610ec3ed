package dev.aisle.functions.dialect.spryker;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One {@code GET /catalog-search-suggestions}: a completion, and a search with an unfinished last word. For one thread. */
final class CatalogSuggestions {
    static final String TYPE = "catalog-search-suggestions";

    private static final int ROWS = 10;
    private static final int MOST_SOURCES = 10;
    private static final String CMS_PAGES = "cms_page";
    private static final String TITLE = StandardField.TITLE.key();
    private static final String CATEGORIES = StandardField.CATEGORIES.key();

    private final Storefront storefront;
    private final AuthorizedIndex products;
    private final JsonApiDocument document;
    private final String words;

    CatalogSuggestions(QueryParameters query, Storefront storefront, JsonApiDocument document) {
        this.storefront = storefront;
        this.products = storefront.products();
        this.document = document;
        words = query.take("q", "");
        if (!query.rest().isEmpty()) {
            throw new InvalidInputException(query.rest().keySet().stream()
                    .map(name -> new Fault(
                            name, "is not a parameter of this route, which takes q, include, currency and priceMode"))
                    .toList());
        }
    }

    Response answer() throws IOException {
        boolean isBlank = words.isBlank();
        SearchReply found =
                isBlank ? SearchReply.ofFacets(0, List.of(), false) : products.search(asYouType(document.newRequest()));
        Map<String, List<Completion>> completions = isBlank ? Map.of() : completions();
        List<Reply> categories = categories(completions.getOrDefault(CATEGORIES, List.of()));
        Map<String, List<ProductHit>> entities = isBlank ? new HashMap<>() : entities();
        List<ProductHit> pageHits = requireNonNullElse(entities.remove(CMS_PAGES), List.of());
        List<Reply> pages = pageHits.stream().map(CatalogSuggestions::page).toList();
        Reply attributes = json -> {
            JsonFields.strings(json, "completion", texts(completions));
            document.writeProducts(found, json);
            JsonFields.objects(json, "categories", categories);
            JsonFields.objects(json, "categoryCollection", categories);
            JsonFields.objects(json, "cmsPages", pages);
            JsonFields.objects(json, "cmsPageCollection", pages);
            writeOtherEntities(entities, json);
        };
        return document.respond(products, attributes, found, null);
    }

    private SearchRequest asYouType(RequestBuilder request) {
        return request.set(TextQuery.Q, words)
                .set(TextQuery.PREFIX, true)
                .set(Page.ROWS, ROWS)
                .set(PartialMatching.ENABLE_PARTIAL_MATCH, false)
                .set(SearchRequest.FACETS, List.of())
                .build(SearchRequest.TYPE);
    }

    private Map<String, List<Completion>> completions() throws IOException {
        RequestBuilder request = new RequestBuilder()
                .set(CompletionRequest.Q, words)
                .set(CompletionRequest.ROWS, ROWS)
                .add(CompletionRequest.COMPLETION_FIELDS, CompletionRequest.QUERIES);
        FieldAccess fields = products.fields();
        if (fields.isVisible(TITLE)) {
            request.add(CompletionRequest.COMPLETION_FIELDS, TITLE);
        }
        if (fields.isFilterable(CATEGORIES)) {
            request.add(CompletionRequest.COMPLETION_FIELDS, CATEGORIES);
        }
        return products.complete(request.build(CompletionRequest.TYPE)).completions();
    }

    /** A completion gives only a category's name. A tree facet that is filtered by those names marks their nodes. */
    private List<Reply> categories(List<Completion> completions) throws IOException {
        if (completions.isEmpty()) {
            return List.of();
        }
        List<JsonNode> names = completions.stream()
                .<JsonNode>map(name -> TextNode.valueOf(name.text()))
                .toList();
        var named = new FieldFilter(CATEGORIES, names, FieldFilter.Match.ANY, null, null, List.of(), false);
        SearchReply found = products.facets(new RequestBuilder()
                .set(Filtering.FILTERS, Map.of(CATEGORIES, named))
                .add(SearchRequest.FACETS, FacetSpec.of("q", CATEGORIES, FacetSpec.Type.TREE, 0))
                .build(SearchRequest.TYPE));
        List<Facet> facets = requireNonNullElse(found.facets(), List.of());
        return FacetWriter.tree(facets, document.metadata().categories()).stream()
                .flatMap(FacetWriter.Branch::withDescendants)
                .filter(branch -> branch.category().selected())
                .sorted(Comparator.comparingInt(branch -> -branch.category().count()))
                .limit(ROWS)
                .map(CatalogSuggestions::category)
                .toList();
    }

    /** The hits of each mapped source that the caller may read. */
    private Map<String, List<ProductHit>> entities() throws IOException {
        var entities = new LinkedHashMap<String, List<ProductHit>>();
        SearchRequest search = asYouType(new RequestBuilder());
        for (Map.Entry<String, IndexName> source : storefront.otherSources().entrySet().stream()
                .sorted(Comparator.comparing(source -> !source.getKey().equals(CMS_PAGES)))
                .limit(MOST_SOURCES)
                .toList()) {
            AuthorizedIndex index = storefront.authorizeIfReadable(source.getValue());
            if (index != null) {
                entities.put(source.getKey(), index.search(search).hits());
            }
        }
        return entities;
    }

    private static List<String> texts(Map<String, List<Completion>> completions) {
        return Stream.of(TITLE, CompletionRequest.QUERIES)
                .flatMap(field -> completions.getOrDefault(field, List.of()).stream())
                .map(completion -> completion.text().toLowerCase(Locale.ROOT))
                .distinct()
                .limit(ROWS)
                .toList();
    }

    private static Reply category(FacetWriter.Branch branch) {
        return json -> {
            json.writeNumberField("idCategory", branch.node().id());
            json.writeStringField("name", branch.category().value().asText());
            json.writeStringField("url", "/search?category=" + branch.node().id());
        };
    }

    private static Reply page(ProductHit hit) {
        return json -> {
            ProductSummary page =
                    ProductSummary.of(hit.variant(), hit.projection().hidden());
            json.writeStringField("name", page.name());
            json.writeStringField("url", page.url());
        };
    }

    private static void writeOtherEntities(Map<String, List<ProductHit>> entities, JsonGenerator json)
            throws IOException {
        if (!entities.isEmpty()) {
            json.writeObjectFieldStart("suggestionByType");
            for (Map.Entry<String, List<ProductHit>> source : entities.entrySet()) {
                Stream<Reply> records = source.getValue().stream()
                        .map(hit -> out -> hit.projection().writeFields(hit.variant(), out));
                JsonFields.objects(json, source.getKey(), records.toList());
            }
            json.writeEndObject();
        }
    }
}
