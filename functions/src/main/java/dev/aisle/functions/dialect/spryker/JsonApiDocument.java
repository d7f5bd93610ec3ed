package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.functions.dialect.spryker.ProductResources.Resource;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON:API document around a reply: its one resource, its links, and the products that it includes. For one thread. */
final class JsonApiDocument {
    private static final String MEDIA_TYPE = "application/vnd.api+json";

    private final String type;
    private final Storefront storefront;
    private final Set<IncludedType> relations;
    private final Fieldsets fieldsets;
    private final DocumentLinks links;
    private List<String> skus = List.of();

    JsonApiDocument(String type, GlueParameters query, Storefront storefront) {
        this.type = type;
        this.storefront = storefront;
        this.relations = IncludedType.take(query);
        this.fieldsets = Fieldsets.take(query);
        this.links = new DocumentLinks(query.request(), type);
    }

    /** The start of a native body that finds what the document will include. */
    ObjectNode search(String words) {
        ObjectNode body = Json.MAPPER.createObjectNode().put("q", words);
        return relations.isEmpty() ? body : body.put("include_variants", true);
    }

    /** Writes the attribute {@code abstractProducts}. These are the products that the document relates to and includes. */
    void writeProducts(SearchReply found, JsonGenerator json) throws IOException {
        json.writeFieldName("abstractProducts");
        skus = ProductSummary.writeAll(hitsOf(found), storefront.glossary(), json);
    }

    /** {@code attributes} must call {@link #writeProducts}. {@code paging} is null if the reply has no pages. */
    Response around(Response.Body attributes, SearchReply found, @Nullable Pagination paging) throws IOException {

        try {
            return Response.streamed(storefront.source(), json -> {
                        writeData(attributes, json);
                        writeLinks(paging, found.total(), json);
                        writeIncluded(hitsOf(found), json);
                        if (found.timedOut()) {
                            json.writeObjectFieldStart("meta");
                            json.writeBooleanField("timedOut", true);
                            json.writeEndObject();
                        }
                    })
                    .withHeader("content-type", MEDIA_TYPE);
        } catch (ApiException tooLarge) {
            throw new InvalidInputException(
                    paging == null ? "include" : Pagination.LIMIT,
                    "the reply would be over the limit of 6 MB; ask for fewer products, or include less");
        }
    }

    private static List<ProductHit> hitsOf(SearchReply found) {
        return Objects.requireNonNullElse(found.products(), List.of());
    }

    /** One product at a time, because all their variants together can be far larger than the heap. */
    private void writeIncluded(List<ProductHit> hits, JsonGenerator json) throws IOException {
        if (relations.isEmpty() || hits.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("included");
        for (ProductHit hit : hits) {
            writeResources(List.of(new ProductResources(hit, storefront.glossary()).resource(relations)), json);
        }
        json.writeEndArray();
    }

    private void writeData(Response.Body attributes, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("data");
        json.writeStartObject();
        json.writeStringField("type", type);
        json.writeNullField("id");
        fieldsets.writeAttributes(type, attributes, json);
        writeLinks(null, 0, json);
        if (!relations.isEmpty()) {
            writeRelationships(
                    skus.stream()
                            .map(sku -> new Resource(IncludedType.ABSTRACT_PRODUCTS, sku, _ -> {}, List.of()))
                            .toList(),
                    json);
        }
        json.writeEndObject();
        json.writeEndArray();
    }

    private void writeLinks(@Nullable Pagination paging, int total, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("links");
        json.writeStringField("self", links.self());
        if (paging != null) {
            for (Map.Entry<String, Integer> link : paging.links(total).entrySet()) {
                json.writeStringField(link.getKey(), links.page(link.getValue(), paging.limit()));
            }
        }
        json.writeEndObject();
    }

    private void writeResources(List<Resource> resources, JsonGenerator json) throws IOException {
        for (Resource resource : resources) {
            json.writeStartObject();
            writeIdentifier(resource, json);
            fieldsets.writeAttributes(resource.relation().type, resource.attributes(), json);
            writeRelationships(resource.related(), json);
            json.writeEndObject();
            writeResources(resource.related(), json);
        }
    }

    private static void writeRelationships(List<Resource> related, JsonGenerator json) throws IOException {
        if (related.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("relationships");
        for (IncludedType relation :
                related.stream().map(Resource::relation).distinct().toList()) {
            json.writeObjectFieldStart(relation.type);
            json.writeArrayFieldStart("data");
            for (Resource resource : related) {
                if (resource.relation() == relation) {
                    json.writeStartObject();
                    writeIdentifier(resource, json);
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeIdentifier(Resource resource, JsonGenerator json) throws IOException {
        json.writeStringField("type", resource.relation().type);
        json.writeStringField("id", resource.id());
    }
}
