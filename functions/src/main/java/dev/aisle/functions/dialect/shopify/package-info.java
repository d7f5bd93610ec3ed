/**
 * Shopify's predictive search. {@link ShopifyRoutes} reads a {@link SuggestRequest}, {@link ResourceFinder} builds the
 * engine's request for each type of resource, and {@link ProductJson} and {@link ResourceJson} write the results.
 * For a {@link SectionRequest}, {@link SectionHtml} renders those as HTML.
 */
package dev.aisle.functions.dialect.shopify;
