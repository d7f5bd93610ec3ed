package dev.aisle.builder.build.catalog;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.index.ProductCursor;
import dev.aisle.engine.record.Product;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The changes that turn the published products into the wanted ones. It walks both in key order and compares
 * fingerprints, so it reads no stored record.
 */
public final class CatalogDiff implements Sequence<ProductUpdate> {
    /**
     * How many changes there are.
     *
     * @param records the work that they make
     * @param removed the products that go
     */
    public record Count(long records, long removed) {}

    private final Sequence<Product> wanted;
    private final ProductCursor published;
    private @Nullable Product nextWanted;
    private @Nullable String nextPublished;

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
                return new ProductUpdate.Put(product);
            }
            boolean changed = published.fingerprint() != product.fingerprint();
            advancePublished();
            if (changed) {
                return new ProductUpdate.Put(product);
            }
        }
    }

    /** Uses up the changes to count them. */
    public Count count() throws IOException {
        long records = 0;
        long removed = 0;
        for (ProductUpdate change = next(); change != null; change = next()) {
            records += change.records();
            removed += change instanceof ProductUpdate.Remove ? 1 : 0;
        }
        return new Count(records, removed);
    }

    private void advancePublished() throws IOException {
        nextPublished = published.next() ? published.key() : null;
    }
}
