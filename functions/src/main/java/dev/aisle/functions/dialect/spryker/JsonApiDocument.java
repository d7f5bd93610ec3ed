package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.dialect.spryker.ProductResources.Resource;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON:API document around a reply: its one resource, its links, and the products that it includes. For one thread. */
final class JsonApiDocument {
    private static final String MEDIA_TYPE = "application/vnd.api+json";

    private final String type;
    private final CatalogMetadata metadata;
    private final Set<IncludedType> relations;
    private final Fieldsets fieldsets;
    private final DocumentLinks links;
    private List<String> skus = List.of();

    JsonApiDocument(String type, QueryParameters query, DocumentLinks links, CatalogMetadata metadata) {
        this.type = type;
        this.metadata = metadata;
        this.relations = IncludedType.take(query);
        this.fieldsets = Fieldsets.take(query);
        this.links = links;
    }

    CatalogMetadata metadata() {
        return metadata;
    }

    /** Begins a search whose hits have all that the document will include. */
    RequestBuilder newRequest() {
        return new RequestBuilder().set(HitDetails.INCLUDE_VARIANTS, !relations.isEmpty());
    }

    /** Writes the attribute {@code abstractProducts}. These are the products that the document relates to and includes. */
    void writeProducts(SearchReply found, JsonGenerator json) throws IOException {
        json.writeFieldName("abstractProducts");
        skus = ProductSummary.writeAll(found.hits(), metadata, json);
    }

    /** {@code attributes} must call {@link #writeProducts}. {@code pagination} is null if the reply has no pages. */
    Response respond(AuthorizedIndex index, Reply attributes, SearchReply found, @Nullable Pagination pagination)
            throws IOException {
        Reply document = json -> {
            writeData(attributes, json);
            writeLinks(pagination, found.total(), json);
            writeIncluded(found.hits(), json);
            if (found.timedOut()) {
                json.writeObjectFieldStart("meta");
                json.writeBooleanField("timedOut", true);
                json.writeEndObject();
            }
        };
        try {
            return Response.streamed(index.publication().source(), document).withHeader("content-type", MEDIA_TYPE);
        } catch (ApiException tooLarge) {
            throw new InvalidInputException(
                    pagination == null ? "include" : Pagination.LIMIT,
                    "the reply would be over the limit of 6 MB; ask for fewer products, or include less");
        }
    }

    /** One product at a time, because all their variants together can be far larger than the heap. */
    private void writeIncluded(List<ProductHit> hits, JsonGenerator json) throws IOException {
        if (relations.isEmpty() || hits.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("included");
        for (ProductHit hit : hits) {
            writeResources(List.of(new ProductResources(hit, metadata).resource(relations)), json);
        }
        json.writeEndArray();
    }

    private void writeData(Reply attributes, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("data");
        json.writeStartObject();
        json.writeStringField("type", type);
        json.writeNullField("id");
        fieldsets.writeAttributes(type, attributes, json);
        writeLinks(null, 0, json);
        if (!relations.isEmpty()) {
            Stream<Resource> products =
                    skus.stream().map(sku -> new Resource(IncludedType.ABSTRACT_PRODUCTS, sku, _ -> {}, List.of()));
            writeRelationships(products.toList(), json);
        }
        json.writeEndObject();
        json.writeEndArray();
    }

    private void writeLinks(@Nullable Pagination pagination, int total, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("links");
        json.writeStringField("self", links.self());
        if (pagination != null) {
            for (Map.Entry<String, Integer> link : pagination.links(total).entrySet()) {
                json.writeStringField(link.getKey(), links.page(link.getValue(), pagination.limit()));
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
