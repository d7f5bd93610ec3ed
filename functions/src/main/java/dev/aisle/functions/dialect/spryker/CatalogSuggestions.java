package dev.aisle.functions.dialect.spryker;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.Comparator;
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
    private static final String QUERIES = "queries";

    private final Storefront storefront;
    private final JsonApiDocument envelope;
    private final String words;

    CatalogSuggestions(GlueParameters query, Storefront storefront) {
        this.storefront = storefront;
        envelope = new JsonApiDocument(TYPE, query, storefront);
        words = query.take("q");
        if (!query.rest().isEmpty()) {
            throw new InvalidInputException(query.rest().keySet().stream()
                    .map(name -> new Fault(
                            name, "is not a parameter of this route, which takes q, include, currency and priceMode"))
                    .toList());
        }
    }

    Response answer() throws IOException {
        if (words.isBlank()) {
            SearchReply nothing = SearchReply.ofFacets(0, List.of(), false);
            return envelope.around(json -> write(Map.of(), List.of(), nothing, Map.of(), json), nothing, null);
        }
        SearchReply products = storefront.engine().search(asYouType(envelope.search(words)), storefront.caller());
        Map<String, List<Completion>> completions = completions();
        List<FacetWriter.Branch> categories = categories(completions.getOrDefault(CATEGORIES, List.of()));
        Map<String, List<ProductHit>> entities = entities();
        return envelope.around(json -> write(completions, categories, products, entities, json), products, null);
    }

    private Map<String, List<Completion>> completions() throws IOException {
        ObjectNode body = Json.MAPPER.createObjectNode().put("q", words).put("rows", ROWS);
        ArrayNode fields = body.putArray("completion_fields").add(QUERIES);
        if (storefront.fields().isVisible(TITLE)) {
            fields.add(TITLE);
        }
        if (storefront.fields().isFilterable(CATEGORIES)) {
            fields.add(CATEGORIES);
        }
        return storefront
                .engine()
                .complete(CompletionRequest.parse(body), storefront.caller())
                .completions();
    }

    /** A completion is a name at any level. A tree in which those names are selected says which nodes bear them. */
    private List<FacetWriter.Branch> categories(List<Completion> names) throws IOException {
        if (names.isEmpty()) {
            return List.of();
        }
        ObjectNode body = Json.MAPPER.createObjectNode();
        names.stream()
                .map(Completion::text)
                .forEach(body.putObject("filters").putObject(CATEGORIES).putArray("values")::add);
        body.putArray("facets")
                .addObject()
                .put("field", CATEGORIES)
                .put("type", "tree")
                .put("size", 0);
        List<Facet> facets = storefront
                .engine()
                .facets(SearchRequest.parse(body), storefront.caller())
                .facets();
        return FacetWriter.tree(
                        requireNonNullElse(facets, List.of()),
                        storefront.glossary().categories())
                .stream()
                .flatMap(CatalogSuggestions::withDescendants)
                .filter(branch -> branch.category().selected())
                .sorted(Comparator.comparingInt(branch -> -branch.category().count()))
                .limit(ROWS)
                .toList();
    }

    /** The hits of each mapped source that is open to the caller. */
    private Map<String, List<ProductHit>> entities() throws IOException {
        var entities = new LinkedHashMap<String, List<ProductHit>>();
        SearchRequest search = asYouType(Json.MAPPER.createObjectNode().put("q", words));
        for (Map.Entry<String, IndexName> source : storefront.otherSources().entrySet().stream()
                .sorted(Comparator.comparing(source -> !source.getKey().equals(CMS_PAGES)))
                .limit(MOST_SOURCES)
                .toList()) {
            AuthorizedIndex index = storefront.admitIfOpen(source.getValue());
            if (index != null) {
                SearchReply found = index.publication().engine().search(search, index.caller());
                entities.put(source.getKey(), requireNonNullElse(found.products(), List.of()));
            }
        }
        return entities;
    }

    private void write(
            Map<String, List<Completion>> completions,
            List<FacetWriter.Branch> categories,
            SearchReply products,
            Map<String, List<ProductHit>> entities,
            JsonGenerator json)
            throws IOException {
        String[] texts = Stream.of(TITLE, QUERIES)
                .flatMap(field -> completions.getOrDefault(field, List.of()).stream())
                .map(completion -> completion.text().toLowerCase(Locale.ROOT))
                .distinct()
                .limit(ROWS)
                .toArray(String[]::new);
        json.writeFieldName("completion");
        json.writeArray(texts, 0, texts.length);
        envelope.writeProducts(products, json);
        for (String name : List.of("categories", "categoryCollection")) {
            writeCategories(name, categories, json);
        }
        for (String name : List.of("cmsPages", "cmsPageCollection")) {
            writePages(name, entities.getOrDefault(CMS_PAGES, List.of()), json);
        }
        writeOtherEntities(entities, json);
    }

    private static void writeCategories(String name, List<FacetWriter.Branch> categories, JsonGenerator json)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (FacetWriter.Branch branch : categories) {
            json.writeStartObject();
            json.writeNumberField("idCategory", branch.node().id);
            json.writeStringField("name", branch.category().value().asText());
            json.writeStringField("url", "/search?category=" + branch.node().id);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writePages(String name, List<ProductHit> pages, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(name);
        for (ProductHit hit : pages) {
            ProductSummary page =
                    ProductSummary.of(hit.variant(), hit.projection().hidden());
            json.writeStartObject();
            json.writeStringField("name", page.name());
            json.writeStringField("url", page.url());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeOtherEntities(Map<String, List<ProductHit>> entities, JsonGenerator json)
            throws IOException {
        List<String> sources = entities.keySet().stream()
                .filter(source -> !source.equals(CMS_PAGES))
                .toList();
        if (sources.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("suggestionByType");
        for (String source : sources) {
            json.writeArrayFieldStart(source);
            for (ProductHit hit : entities.getOrDefault(source, List.of())) {
                json.writeStartObject();
                hit.projection().writeFields(hit.variant(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static SearchRequest asYouType(ObjectNode body) {
        body.put("prefix", true)
                .put("rows", ROWS)
                .put("enable_partial_match", false)
                .putArray("facets");
        return SearchRequest.parse(body);
    }

    private static Stream<FacetWriter.Branch> withDescendants(FacetWriter.Branch branch) {
        return Stream.concat(
                Stream.of(branch), branch.children().stream().flatMap(CatalogSuggestions::withDescendants));
    }
}
