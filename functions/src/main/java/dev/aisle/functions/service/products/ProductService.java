package dev.aisle.functions.service.products;

import static java.util.Objects.requireNonNullElse;

import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.admin.edit.Selection;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;

/** Reads, writes and deletes the products of a store's indexes. Thread-safe. Close it before the indexes. */
public final class ProductService implements AutoCloseable {
    /** Writes are refused while the pending changes of their index are larger than this together. */
    public static final long MOST_PENDING_BYTES = 128L << 20;

    private final ProductViews views;

    /**
     * Records that are read one at a time, so that a page need not fit in memory. It is valid only during the call that
     * it is passed to, while the index is locked.
     *
     * @param total how many records match, on all pages
     * @param hidden the fields that the caller may not be shown
     */
    public record Page(int total, PrivateFields hidden, Entities entities) {}

    /** The entities of a page, in order. */
    public interface Entities {
        void forEach(IOConsumer<Entity> visitor) throws IOException;
    }

    public ProductService(ManagedIndexes indexes, long mostPendingBytes) {
        this.views = new ProductViews(indexes, mostPendingBytes);
    }

    /** Gives {@code reader} a page with the one record or product that has this id. */
    public <T> T get(IndexName index, Caller caller, String id, boolean withVariants, IOFunction<Page, T> reader)
            throws IOException {
        return views.read(index, state -> {
            ProductSource records = state.view().records();
            Entity entity = Entity.find(id, records)
                    .orElseThrow(() -> ErrorCode.NO_SUCH_RECORD.of(WriteItem.ID, Entity.absence(id)));
            PrivateFields hidden = FieldRights.of(caller, state.backlog()).hidden();
            return reader.apply(new Page(
                    1, hidden, visitor -> visitor.accept(withVariants ? entity.withVariants(records) : entity)));
        });
    }

    /** Gives {@code reader} a page of the records that match. */
    public <T> T list(IndexName index, Caller caller, ProductQuery query, IOFunction<Page, T> reader)
            throws IOException {
        return views.read(index, state -> {
            ProductSource records = state.view().records();
            FieldRights rights = FieldRights.of(caller, state.backlog());
            Selection selection = rights.select(query, index, state.view().selector());
            Entities entities = visitor -> selection.visit(query.offset(), query.pageSize(), record -> {
                Entity entity = Entity.of(record);
                visitor.accept(query.withVariants() ? entity.withVariants(records) : entity);
            });
            return reader.apply(new Page(selection.size(), rights.hidden(), entities));
        });
    }

    /**
     * Logs the good items of a batch as one change. Only a trusted caller that sends whole records can make a new index.
     *
     * @param summary makes the result before the change is logged, so that nothing can fail afterwards. It is called
     *     again if another writer comes first
     */
    public <T> T write(
            IndexName index, Author author, Caller caller, WriteBatch batch, IOFunction<Transaction, T> summary)
            throws IOException {
        return views.write(index, author, batch.mode() != WriteBatch.Mode.PATCH && caller.trusted(), state -> {
            Transaction transaction = Transaction.of(batch, state.view().records());
            return new ProductViews.Plan<>(transaction.edits(), summary.apply(transaction));
        });
    }

    /** Deletes one record. The id of a product that has variants is refused. */
    public void delete(IndexName index, Author author, String id) throws IOException {
        views.write(index, author, false, state -> {
            Entity entity = Entity.find(id, state.view().records())
                    .orElseThrow(() -> ErrorCode.NO_SUCH_RECORD.of(
                            WriteItem.ID, "no record has the id " + Json.quote(id) + "; check it"));
            if (entity.record() == null) {
                throw ErrorCode.HAS_VARIANTS.of(
                        WriteItem.ID,
                        Json.quote(id) + " is a product with variants; delete them, one by one or all at once with"
                                + " filter[product_group_id]");
            }
            return new ProductViews.Plan<>(List.of(new Edit.Remove(id)), entity);
        });
    }

    /** Deletes the records that match, up to the query's limit, and returns how many they were. */
    public int delete(IndexName index, Author author, Caller caller, ProductQuery query) throws IOException {
        return views.write(index, author, false, state -> {
            if (query.filters().isEmpty()) {
                throw ErrorCode.UNFILTERED_DELETE.of(
                        "method", "DELETE does not remove a whole catalog; name an id, or add filter[field]=value");
            }
            Selection selection = FieldRights.of(caller, state.backlog())
                    .select(query, index, state.view().selector());
            if (query.limit() == null && selection.size() > WriteBatch.MOST_RECORDS) {
                throw new InvalidInputException(
                        "filter",
                        "matches " + selection.size()
                                + " records, over the limit of 1000 a write; narrow it, or delete them"
                                + " in turns with page[limit]=1000");
            }
            var edits = new ArrayList<Edit>();
            int limit = requireNonNullElse(query.limit(), WriteBatch.MOST_RECORDS);
            selection.visit(0, limit, record -> edits.add(new Edit.Remove(record.id())));
            return new ProductViews.Plan<>(edits, edits.size());
        });
    }

    /** No call may be under way. */
    @Override
    public void close() {
        views.close();
    }
}
