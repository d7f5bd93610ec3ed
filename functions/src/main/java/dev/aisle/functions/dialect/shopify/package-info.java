/**
 * Shopify's predictive search. {@link ShopifyRoutes} reads a {@link SuggestRequest} in either spelling, {@link ResourceFinder} makes
 * the native requests for each kind of resource, and {@link ProductJson} and {@link ResourceJson} write what themes read.
 */
package dev.aisle.functions.dialect.shopify;
