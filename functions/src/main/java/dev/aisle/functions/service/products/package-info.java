/**
 * Reading and changing products. {@link dev.aisle.functions.service.products.ProductService} is the way in.
 *
 * <p>{@code ProductViews} keeps each index's records as they will be once its pending changes are built. A read filters
 * that view. A write is a {@code WriteBatch}: a {@code Transaction} checks its items against the view, and the resulting
 * edits are logged as one entry directly after the last one that the view holds. If another writer took that number, the
 * batch is checked again.
 */
package dev.aisle.functions.service.products;
