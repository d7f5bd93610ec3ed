package dev.aisle.functions.products;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Response;
import dev.aisle.store.publication.IndexName;
import java.util.List;

/** The two addresses of the products API. They differ only in how they word a refusal. */
enum ProductEndpoint {
    NATIVE("/v1/indexes/{index}/products"),
    SPRYKER("/dynamic-entity/{index}");

    final String path;

    ProductEndpoint(String path) {
        this.path = path;
    }

    /** What a message calls the list of items. */
    String collection(IndexName index) {
        return this == NATIVE ? "products" : index.value();
    }

    Response reply(Refusal refusal) {
        return this == NATIVE ? refusal.reply() : Response.of(refusal.status(), errors(refusal.causes()));
    }

    ArrayNode errors(List<Refusal.Cause> causes) {
        ArrayNode errors = Json.MAPPER.createArrayNode();
        causes.forEach(
                cause -> errors.add(this == NATIVE ? cause.json() : cause.json().without("detail")));
        return errors;
    }
}
