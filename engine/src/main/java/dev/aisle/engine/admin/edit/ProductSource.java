package dev.aisle.engine.admin.edit;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records that can be looked up by their ids. For one thread. */
public interface ProductSource {
    /** The record with exactly this {@code product_id}. */
    @Nullable
    Variant variant(String id) throws IOException;

    /** The records of a product, in their order. Empty if there is no such product. */
    List<Variant> product(String key) throws IOException;

    /** The records of a catalog, or none at all. */
    static ProductSource of(@Nullable Catalog catalog) {
        return new ProductSource() {
            @Override
            public @Nullable Variant variant(String id) throws IOException {
                int doc = catalog == null ? -1 : catalog.find(id);
                return catalog == null || doc < 0 ? null : catalog.records().get(doc);
            }

            @Override
            public List<Variant> product(String key) throws IOException {
                return catalog == null ? List.of() : catalog.variantsOf(key);
            }
        };
    }
}
