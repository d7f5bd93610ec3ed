/**
 * The catalog search of Spryker's Glue API. Start at {@link SprykerRoutes}: {@link Storefront} finds the index,
 * {@link CatalogSearch} or {@link CatalogSuggestions} asks the engine, and {@link JsonApiDocument} wraps the reply.
 */
package dev.aisle.functions.dialect.spryker;
