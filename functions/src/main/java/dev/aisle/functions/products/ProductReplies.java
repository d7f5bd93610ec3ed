package dev.aisle.functions.products;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.service.products.Entity;
import dev.aisle.functions.service.products.ProductQuery;
import dev.aisle.functions.service.products.ProductService;
import dev.aisle.functions.service.products.Transaction;
import dev.aisle.functions.service.products.WriteItem;
import java.io.IOException;

/** Writes the replies of the products API. */
final class ProductReplies {
    private ProductReplies() {}

    static Response one(Request request, ProductQuery query, ProductService.Page page) throws IOException {
        return streamed(ProductParameters.INCLUDE, "list the variants with filter[product_group_id]", json -> {
            writeData(query, page, json);
            // With ?id= this is the route of the list, whose every reply has these fields.
            if (request.parameters().containsKey(Request.ID)) {
                writePaging(request, query, page, json);
            }
        });
    }

    static Response list(Request request, ProductQuery query, ProductService.Page page) throws IOException {
        return streamed(ProductParameters.LIMIT, "ask for fewer records", json -> {
            writeData(query, page, json);
            writePaging(request, query, page, json);
        });
    }

    /** The saved items, or only their ids if the caller may not read records or the reply would be too large. */
    static Response written(Transaction done, int success, ProductEndpoint endpoint, boolean mayRead)
            throws IOException {
        Refusal faults = Refusal.of(done.faults());
        Reply body = json -> {
            json.writeArrayFieldStart("data");
            for (Entity entity : done.saved()) {
                if (mayRead) {
                    EntityWriter.EVERYTHING.write(entity, !entity.variants().isEmpty(), json);
                } else {
                    EntityWriter.copy(Json.MAPPER.createObjectNode().put(WriteItem.ID, entity.id()), json);
                }
            }
            json.writeEndArray();
            if (!done.faults().isEmpty()) {
                json.writeFieldName("errors");
                EntityWriter.copy(endpoint.errors(faults.causes()), json);
                json.writeStringField("message", faults.message());
            }
        };
        try {
            return Response.streamed(null, body).withStatus(done.saved().isEmpty() ? faults.status() : success);
        } catch (ApiException tooLarge) {
            if (!mayRead) throw tooLarge;
            return written(done, success, endpoint, false);
        }
    }

    private static void writeData(ProductQuery query, ProductService.Page page, JsonGenerator json) throws IOException {
        var writer = new EntityWriter(page.hidden());
        json.writeArrayFieldStart("data");
        page.entities().forEach(entity -> writer.write(entity, query.withVariants(), json));
        json.writeEndArray();
    }

    private static void writePaging(Request request, ProductQuery query, ProductService.Page page, JsonGenerator json)
            throws IOException {
        json.writeNumberField("total", page.total());
        json.writeObjectFieldStart("links");
        long next = (long) query.offset() + query.pageSize();
        if (query.pageSize() > 0 && next < page.total()) {
            json.writeStringField("next", ProductParameters.link(request, next));
        }
        json.writeEndObject();
    }

    private static Response streamed(String parameter, String remedy, Reply body) throws IOException {
        try {
            return Response.streamed(null, body);
        } catch (ApiException tooLarge) {
            throw new InvalidInputException(parameter, "the reply would be over the limit of 6 MB; " + remedy);
        }
    }
}
