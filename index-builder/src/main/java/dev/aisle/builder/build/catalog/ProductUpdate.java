package dev.aisle.builder.build.catalog;

import dev.aisle.engine.record.Product;

/** A change to one whole product of a catalog. */
public sealed interface ProductUpdate {
    /** How many records it counts for, in progress reports and in the choice between updating and rewriting. */
    default int records() {
        return this instanceof Put(Product product) ? product.variants().size() : 1;
    }

    /** Adds a product, or replaces the one with its key. */
    record Put(Product product) implements ProductUpdate {}

    record Remove(String key) implements ProductUpdate {}
}
