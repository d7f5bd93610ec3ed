/**
 * Nearness in meaning: one quantized vector for each product, compared with the vector of a query.
 *
 * <p>The model lies in a module of its own, which {@link Models} finds on the class path and loads at first use. At a
 * build, a {@link Vectorizer} writes a {@link VectorFile} for each new segment. At a search, {@link Vectors} holds the
 * files of one catalog and gives each request a {@link VectorSimilarity}.
 */
package dev.aisle.engine.semantic;
