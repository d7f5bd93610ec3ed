package dev.aisle.builder.build.catalog;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.index.ProductCursor;
import dev.aisle.engine.record.Product;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The products of a published catalog. Unlike its cursor, it may be asked again after the last. */
final class StoredProducts implements Sequence<Product> {
    private final ProductCursor cursor;
    private boolean exhausted;

    StoredProducts(ProductCursor cursor) {
        this.cursor = cursor;
    }

    @Override
    public @Nullable Product next() throws IOException {
        exhausted = exhausted || !cursor.next();
        return exhausted ? null : cursor.product();
    }
}
