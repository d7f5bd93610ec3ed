package dev.aisle.functions.products;

import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.products.ProductQuery;
import dev.aisle.functions.service.products.ProductService;
import dev.aisle.functions.service.products.WriteBatch;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The routes of the products API. Thread-safe. */
public record ProductRoutes(ProductService products) {

    public List<Route> routes(StaffAccess staff) {
        var routes = new ArrayList<Route>();
        for (ProductEndpoint endpoint : ProductEndpoint.values()) {
            for (String path : List.of(endpoint.path, endpoint.path + "/{id+}")) {
                Stream.of(
                                staff.forViewers("GET", path, this::read),
                                staff.forWriters("POST", path, write(endpoint, WriteBatch.Mode.CREATE)),
                                staff.forWriters("PUT", path, write(endpoint, WriteBatch.Mode.REPLACE)),
                                staff.forWriters("PATCH", path, write(endpoint, WriteBatch.Mode.PATCH)),
                                staff.forWriters("DELETE", path, this::delete))
                        .forEach(route -> routes.add(route.withErrors(endpoint::reply)));
            }
        }
        return routes;
    }

    private Response read(Request request, Caller caller) throws IOException {
        String id = request.subjectId();
        if (id == null) {
            IndexName index = request.index();
            ProductQuery query = ProductParameters.read(request, ProductParameters.OF_LIST);
            return products.list(index, caller, query, page -> ProductReplies.list(request, query, page));
        }
        ProductQuery query = ProductParameters.read(request, ProductParameters.OF_ONE);
        return products.get(
                request.index(), caller, id, query.withVariants(), page -> ProductReplies.one(request, query, page));
    }

    /** A writer key is the only caller here that is not trusted, and it gets only the ids back. */
    private StaffAccess.Action write(ProductEndpoint endpoint, WriteBatch.Mode mode) {
        int success = mode == WriteBatch.Mode.CREATE ? 201 : 200;
        return (request, caller) -> {
            IndexName index = request.index();
            ProductParameters.read(request, ProductParameters.OF_ONE);
            WriteBatch batch = WriteBody.read(request, mode, endpoint.collection(index));
            return products.write(
                    index,
                    request.author(),
                    caller,
                    batch,
                    done -> ProductReplies.written(done, success, endpoint, caller.trusted()));
        };
    }

    private Response delete(Request request, Caller caller) throws IOException {
        String id = request.subjectId();
        if (id == null) {
            products.delete(
                    request.index(),
                    request.author(),
                    caller,
                    ProductParameters.read(request, ProductParameters.OF_DELETE));
        } else {
            ProductParameters.read(request, ProductParameters.OF_ONE);
            products.delete(request.index(), request.author(), id);
        }
        return Response.noContent();
    }
}
