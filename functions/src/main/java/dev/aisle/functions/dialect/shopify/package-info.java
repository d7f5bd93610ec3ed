/**
 * Shopify's predictive search. {@link ShopifyRoutes} reads a {@link SuggestRequest}, {@link ResourceFinder} builds the
 * engine's request for each type of resource, and {@link ProductJson} and {@link ResourceJson} write the results.
 */
package dev.aisle.functions.dialect.shopify;
