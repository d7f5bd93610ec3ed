package dev.aisle.builder.build.catalog;

import dev.aisle.engine.record.Product;

/** One product's step from a catalog towards the next. */
public sealed interface ProductUpdate {
    /** Its share of the work, in records. */
    int records();

    /** Adds a product, or replaces the one with its key. */
    record Put(Product product) implements ProductUpdate {
        @Override
        public int records() {
            return product.variants().size();
        }
    }

    record Remove(String key) implements ProductUpdate {
        @Override
        public int records() {
            return 1;
        }
    }
}
