package dev.aisle.functions.service.products;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.EditedCatalog;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.admin.edit.RecordSelector;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.ManifestId;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The records of an index with its pending edits applied. For one thread at a time. */
final class ProductView implements AutoCloseable {
    private final @Nullable ManifestId source;
    private final @Nullable MappedPublication mapped;
    private final EditedCatalog edited;
    private List<LogEntry> applied = List.of();

    /** Takes over the mapped source, if there is one. */
    ProductView(@Nullable ManifestId source, @Nullable MappedPublication mapped) {
        this.source = source;
        this.mapped = mapped;
        this.edited = new EditedCatalog(ProductSource.of(catalog()));
    }

    /** Whether {@link #catchUp} can bring it up to date: it has the same source, and a prefix of the edits. */
    boolean leadsTo(Backlog.Products products) {
        return Objects.equals(source, products.source())
                && applied.size() <= products.edits().size()
                && applied.equals(products.edits().subList(0, applied.size()));
    }

    /** Applies the entries that it has not seen. After an exception the view is of no use. */
    void catchUp(Backlog.Products products) throws IOException {
        List<LogEntry> entries = products.edits();
        for (LogEntry entry : entries.subList(applied.size(), entries.size())) {
            for (JsonNode edit : ((Change.Edits) entry.change()).edits()) {
                try {
                    edited.apply(Edit.of(edit));
                } catch (InvalidInputException overtaken) {
                    // A feed has changed the record under a patch. The builder passes over the patch too, and reports
                    // it.
                }
            }
        }
        applied = entries;
    }

    ProductSource records() {
        return edited;
    }

    RecordSelector selector() {
        return new RecordSelector(catalog(), edited);
    }

    @Override
    public void close() {
        if (mapped != null) {
            mapped.close();
        }
    }

    private @Nullable Catalog catalog() {
        return mapped == null ? null : mapped.catalog();
    }
}
