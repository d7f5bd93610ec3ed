package dev.aisle.functions.products;

import static java.util.Objects.requireNonNullElse;

import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.Selection;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.serving.ManagedIndexes;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** DELETE on the products of an index. Thread-safe. */
final class ProductDeletes {
    private final ProductViews views;

    ProductDeletes(ProductViews views) {
        this.views = views;
    }

    Response one(Request request, String id) throws IOException {
        ProductQuery.of(request, ProductQuery.OF_ONE);
        return views.write(ManagedIndexes.named(request), false, state -> {
            Entity entity = Entity.find(id, state.view().records())
                    .orElseThrow(() -> ProductError.NOT_FOUND.of(
                            WriteItem.ID, "no record has the id " + Json.quote(id) + "; check it"));
            if (entity.record() == null) {
                throw ProductError.HAS_VARIANTS.of(
                        WriteItem.ID,
                        Json.quote(id) + " is a product with variants; delete them, one by one or all at once with"
                                + " filter[product_group_id]");
            }
            return new ProductViews.Plan(List.of(new Edit.Remove(id)), Response.noContent());
        });
    }

    Response matching(Request request, Caller caller) throws IOException {
        IndexName index = ManagedIndexes.named(request);
        ProductQuery query = ProductQuery.of(request, List.of(ProductQuery.FILTER, ProductQuery.LIMIT));
        return views.write(index, false, state -> {
            if (query.filters().isEmpty()) {
                throw ProductError.NOT_ALLOWED.of(
                        "method", "DELETE does not remove a whole catalog; name an id, or add filter[field]=value");
            }
            Selection selection = FieldRights.of(caller, state.backlog())
                    .select(query, index, state.view().listing());
            if (query.limit() == null && selection.size() > WriteBatch.MOST_RECORDS) {
                throw new InvalidInputException(
                        "filter",
                        "matches " + selection.size()
                                + " records, over the limit of 1000 a write; narrow it, or delete them"
                                + " in turns with page[limit]=1000");
            }
            var edits = new ArrayList<Edit>();
            selection.visit(
                    0,
                    requireNonNullElse(query.limit(), WriteBatch.MOST_RECORDS),
                    record -> edits.add(new Edit.Remove(record.id())));
            return new ProductViews.Plan(edits, Response.noContent());
        });
    }
}
