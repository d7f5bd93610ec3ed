package dev.aisle.functions.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ProductCursor;
import java.io.IOException;
import java.util.Arrays;

/** How the products of one catalog differ from those of another. A product has changed if any of its records has. */
public record ProductChanges(int added, int removed, int changed) {
    static final ProductChanges NONE = new ProductChanges(0, 0, 0);

    /** A merge join on the product keys, which compares fingerprints. It reads no record. */
    static ProductChanges between(Catalog from, Catalog to) throws IOException {
        ProductCursor before = from.cursor();
        ProductCursor after = to.cursor();
        int shared = 0;
        int changed = 0;
        boolean more = before.next() && after.next();
        while (more) {
            int order = Arrays.compareUnsigned(
                    before.key().getBytes(UTF_8), after.key().getBytes(UTF_8));
            if (order == 0) {
                shared++;
                changed += before.fingerprint() == after.fingerprint() ? 0 : 1;
            }
            more = (order > 0 || before.next()) && (order < 0 || after.next());
        }
        return new ProductChanges(to.products() - shared, from.products() - shared, changed);
    }
}
