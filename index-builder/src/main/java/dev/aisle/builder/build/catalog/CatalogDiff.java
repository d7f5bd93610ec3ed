package dev.aisle.builder.build.catalog;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.index.ProductCursor;
import dev.aisle.engine.record.Product;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The updates that turn the published products into the wanted ones: a sort-merge join of the two by key. It compares
 * fingerprints, so it reads no stored record.
 */
public final class CatalogDiff implements Sequence<ProductUpdate> {
    /** How many records the updates would write or delete, and how many products they would add, change and remove. */
    public record Size(long records, long added, long changed, long removed) {}

    private final Sequence<Product> wanted;
    private final ProductCursor published;
    private @Nullable Product nextWanted;
    private @Nullable String nextPublished;
    private long added;

    public CatalogDiff(Sequence<Product> wanted, ProductCursor published) throws IOException {
        this.wanted = wanted;
        this.published = published;
        nextWanted = wanted.next();
        advancePublished();
    }

    @Override
    public @Nullable ProductUpdate next() throws IOException {
        while (true) {
            Product product = nextWanted;
            String key = nextPublished;
            if (key != null && (product == null || KeyOrder.compare(key, product.key()) < 0)) {
                advancePublished();
                return new ProductUpdate.Remove(key);
            }
            if (product == null) {
                return null;
            }
            nextWanted = wanted.next();
            if (!product.key().equals(key)) {
                added++;
                return new ProductUpdate.Put(product);
            }
            boolean changed = published.fingerprint() != product.fingerprint();
            advancePublished();
            if (changed) {
                return new ProductUpdate.Put(product);
            }
        }
    }

    /** Counts the updates, which consumes them. */
    public Size size() throws IOException {
        long records = 0;
        long removed = 0;
        long updates = 0;
        for (ProductUpdate update = next(); update != null; update = next()) {
            updates++;
            records += update.records();
            removed += update instanceof ProductUpdate.Remove ? 1 : 0;
        }
        return new Size(records, added, updates - added - removed, removed);
    }

    private void advancePublished() throws IOException {
        nextPublished = published.next() ? published.key() : null;
    }
}
