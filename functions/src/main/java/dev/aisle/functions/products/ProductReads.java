package dev.aisle.functions.products;

import static java.util.Objects.requireNonNullElse;

import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.admin.edit.Selection;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.serving.ManagedIndexes;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;

/** GET on the products of an index. Thread-safe. */
final class ProductReads {
    private static final int DEFAULT_LIMIT = 20;

    private final ProductViews views;

    ProductReads(ProductViews views) {
        this.views = views;
    }

    Response one(Request request, Caller caller, String id) throws IOException {
        ProductQuery query = ProductQuery.of(request, ProductQuery.OF_ONE);
        return views.read(ManagedIndexes.named(request), state -> {
            ProductSource records = state.view().records();
            Entity entity = Entity.find(id, records)
                    .orElseThrow(() -> ProductError.NOT_FOUND.of(WriteItem.ID, Entity.absence(id)));
            var writer =
                    new EntityWriter(FieldRights.of(caller, state.backlog()).hidden());
            return reply(ProductQuery.INCLUDE, "list the variants with filter[product_group_id]", json -> {
                json.writeArrayFieldStart("data");
                writer.write(query.withVariants() ? entity.withVariants(records) : entity, query.withVariants(), json);
                json.writeEndArray();
                if (request.parameters().containsKey(Request.ID)) {
                    // This is the route of the list, whose every reply has these fields.
                    json.writeNumberField("total", 1);
                    json.writeObjectFieldStart("links");
                    json.writeEndObject();
                }
            });
        });
    }

    Response list(Request request, Caller caller) throws IOException {
        IndexName index = ManagedIndexes.named(request);
        ProductQuery query = ProductQuery.of(
                request, List.of(ProductQuery.FILTER, ProductQuery.OFFSET, ProductQuery.LIMIT, ProductQuery.INCLUDE));
        int limit = requireNonNullElse(query.limit(), DEFAULT_LIMIT);
        return views.read(index, state -> {
            ProductSource records = state.view().records();
            FieldRights rights = FieldRights.of(caller, state.backlog());
            Selection selection = rights.select(query, index, state.view().listing());
            var writer = new EntityWriter(rights.hidden());
            return reply(ProductQuery.LIMIT, "ask for fewer records", json -> {
                json.writeArrayFieldStart("data");
                selection.visit(query.offset(), limit, record -> {
                    Entity entity = Entity.of(record);
                    writer.write(
                            query.withVariants() ? entity.withVariants(records) : entity, query.withVariants(), json);
                });
                json.writeEndArray();
                json.writeNumberField("total", selection.size());
                json.writeObjectFieldStart("links");
                long next = (long) query.offset() + limit;
                if (limit > 0 && next < selection.size()) {
                    json.writeStringField("next", ProductQuery.link(request, next));
                }
                json.writeEndObject();
            });
        });
    }

    private static Response reply(String parameter, String remedy, Response.Body body) throws IOException {
        try {
            return Response.streamed(null, body);
        } catch (ApiException tooLarge) {
            throw new InvalidInputException(parameter, "the reply would be over the limit of 6 MB; " + remedy);
        }
    }
}
