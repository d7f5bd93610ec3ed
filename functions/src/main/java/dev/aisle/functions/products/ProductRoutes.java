package dev.aisle.functions.products;

import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.serving.ManagedIndexes;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The routes of the products API. Thread-safe. Close it before the indexes that it was given. */
public final class ProductRoutes implements AutoCloseable {
    /** Writes are refused while the pending changes of their index are larger than this together. */
    public static final long MOST_PENDING_BYTES = 128L << 20;

    private final StaffAccess staff;
    private final ProductViews views;
    private final ProductReads reads;
    private final ProductDeletes deletes;

    public ProductRoutes(StaffAccess staff, ManagedIndexes indexes) {
        this.staff = staff;
        this.views = new ProductViews(indexes, MOST_PENDING_BYTES);
        this.reads = new ProductReads(views);
        this.deletes = new ProductDeletes(views);
    }

    public List<Route> routes() {
        var routes = new ArrayList<Route>();
        for (ProductEndpoint dialect : ProductEndpoint.values()) {
            Stream.concat(routesOf(dialect, dialect.path()), routesOf(dialect, dialect.path() + "/{id+}"))
                    .forEach(route -> routes.add(route.withErrors(dialect::reply)));
        }
        return routes;
    }

    @Override
    public void close() {
        views.close();
    }

    private Stream<Route> routesOf(ProductEndpoint dialect, String path) {
        return Stream.of(
                staff.route("GET", path, StaffAccess.Right.VIEW, this::read),
                staff.route(
                        "POST",
                        path,
                        StaffAccess.Right.CHANGE_PRODUCTS,
                        (request, caller) -> write(request, caller, dialect, PutOperation.CREATE)),
                staff.route(
                        "PUT",
                        path,
                        StaffAccess.Right.CHANGE_PRODUCTS,
                        (request, caller) -> write(request, caller, dialect, PutOperation.REPLACE)),
                staff.route(
                        "PATCH",
                        path,
                        StaffAccess.Right.CHANGE_PRODUCTS,
                        (request, caller) -> write(request, caller, dialect, PatchOperation::apply)),
                staff.route("DELETE", path, StaffAccess.Right.CHANGE_PRODUCTS, this::delete));
    }

    private Response read(Request request, Caller caller) throws IOException {
        String id = request.subjectId();
        return id == null ? reads.list(request, caller) : reads.one(request, caller, id);
    }

    private Response delete(Request request, Caller caller) throws IOException {
        String id = request.subjectId();
        return id == null ? deletes.matching(request, caller) : deletes.one(request, id);
    }

    /** A writer key is the only caller here that is not trusted. It makes no index, and gets only the ids back. */
    private Response write(Request request, Caller caller, ProductEndpoint dialect, Operation operation)
            throws IOException {
        IndexName index = ManagedIndexes.named(request);
        ProductQuery.of(request, ProductQuery.OF_ONE);
        WriteBatch batch = WriteBatch.of(request, dialect.collection(index), request.subjectId());
        return views.write(index, operation instanceof PutOperation && caller.trusted(), state -> {
            Transaction transaction =
                    Transaction.of(batch, operation, state.view().records());
            return new ProductViews.Plan(
                    transaction.edits(),
                    transaction.reply(operation == PutOperation.CREATE ? 201 : 200, dialect, caller.trusted()));
        });
    }
}
