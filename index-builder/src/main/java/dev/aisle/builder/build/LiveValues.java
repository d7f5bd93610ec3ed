package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.catalog.LiveMarks;
import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.LiveFields;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.DamagedPublicationException;
import dev.aisle.store.publication.Publication;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries the values of a publication's marked live fields over into a feed's records. One thread at a time. */
final class LiveValues implements Closeable {
    /** A checkout of its own, which stays as it is while the build writes to another. */
    private final WorkingCatalog published;

    private final long lastChange;
    private LiveMarks marks = LiveMarks.NONE;
    private ProductSource records = ProductSource.of(null);
    private LiveMarks.Changes carried = new LiveMarks.Changes();
    private @Nullable String warning;

    LiveValues(BuildContext context, @Nullable Publication base) throws IOException {
        this.published = new WorkingCatalog(context, base);
        this.lastChange = Backlog.lastChangeOf(base);
    }

    /** Fetches the publication if it has marks. Until then, nothing is carried over. */
    void load(LiveFields live) throws IOException {
        try {
            marks = live.names().isEmpty() ? LiveMarks.NONE : published.marks().only(live.names());
            records = ProductSource.of(marks.isEmpty() ? null : published.catalog());
        } catch (DamagedPublicationException _) {
            warning = "the last publication is damaged, so the live_fields have the feed's values; update them again";
        }
    }

    /** Starts a pass over a feed's products, with the live values in place of the feed's. */
    Sequence<Product> over(Sequence<Product> feed) {
        carried = new LiveMarks.Changes();
        return marks.isEmpty() ? feed : feed.map(this::over);
    }

    /** The marks of the records that the last pass met. Those of records that have left the feed are gone. */
    LiveMarks takeMarks() {
        LiveMarks met = LiveMarks.NONE.with(carried);
        carried = new LiveMarks.Changes();
        return met;
    }

    /** Whether the values include this log entry, and so are at least as new as it. */
    boolean include(long change) {
        return !marks.isEmpty() && change <= lastChange;
    }

    List<String> fieldsOf(String id) {
        return marks.fieldsOf(id);
    }

    Variant over(Variant variant) throws IOException {
        List<String> fields = marks.fieldsOf(variant.id());
        Variant before = fields.isEmpty() ? null : records.variant(variant.id());
        if (before == null) {
            return variant;
        }
        ObjectNode source = before.tree();
        ObjectNode target = variant.tree();
        fields.forEach(field -> LiveFields.copy(field, source, target));
        try {
            Variant merged = Variant.parse(target);
            fields.forEach(field -> carried.mark(variant.id(), field));
            return merged;
        } catch (InvalidInputException e) {
            warning = "record " + Json.quote(variant.id()) + " has the feed's values for its live_fields: "
                    + e.getMessage();
            return variant;
        }
    }

    List<String> warnings() {
        return warning == null ? List.of() : List.of(warning);
    }

    @Override
    public void close() throws IOException {
        published.close();
    }

    private Product over(Product product) throws IOException {
        var variants = new ArrayList<Variant>();
        for (Variant variant : product.variants()) {
            variants.add(over(variant));
        }
        return new Product(product.key(), variants);
    }
}
