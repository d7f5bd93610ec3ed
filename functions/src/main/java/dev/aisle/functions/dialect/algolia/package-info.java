/**
 * Algolia's search API, as its clients and InstantSearch call it. Start at {@link AlgoliaRoutes}. An
 * {@link AlgoliaQuery} builds the engine's request from the parameters, and an {@link AlgoliaResult} writes the reply.
 */
package dev.aisle.functions.dialect.algolia;
