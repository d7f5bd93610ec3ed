package dev.aisle.builder.build.catalog;

import static java.util.stream.Collectors.toMap;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ProductCursor;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All of a catalog's products, with changed records in place of their own: a sort-merge join of the two by key. */
public final class PatchedProducts implements Sequence<Product> {
    private final ProductCursor cursor;
    private final Sequence<Product> changes;
    private @Nullable Product nextChange;

    /** {@code changes} holds only the variants that changed, which must be the catalog's own. */
    public PatchedProducts(Catalog catalog, Sequence<Product> changes) throws IOException {
        this.cursor = catalog.cursor();
        this.changes = changes;
        this.nextChange = changes.next();
    }

    /** Only the products that have a changed record. */
    public static Sequence<ProductUpdate> updates(Catalog catalog, Sequence<Product> changes) {
        return changes.map(change -> new ProductUpdate.Put(patched(catalog.variantsOf(change.key()), change)));
    }

    @Override
    public @Nullable Product next() throws IOException {
        if (!cursor.next()) {
            return null;
        }
        Product change = nextChange;
        if (change == null || !change.key().equals(cursor.key())) {
            return cursor.product();
        }
        nextChange = changes.next();
        return cursor.variants() == 1 ? change : patched(cursor.product().variants(), change);
    }

    private static Product patched(List<Variant> variants, Product change) {
        Map<String, Variant> changed = change.variants().stream().collect(toMap(Variant::id, variant -> variant));
        return new Product(
                change.key(),
                variants.stream()
                        .map(variant -> changed.getOrDefault(variant.id(), variant))
                        .toList());
    }
}
