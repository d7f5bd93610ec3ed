/**
 * Vector search by binary quantization with rescoring: a {@link HammingScan} picks candidates, and their 8-bit vectors
 * give the cosines. Each product has one vector.
 *
 * <p>The model lies in a module of its own, which {@link Models} finds on the class path and loads at first use. At a
 * build, a {@link Vectorizer} writes a {@link VectorFile} for each new segment. At a search, {@link Vectors} holds the
 * files of one catalog and gives each request a {@link VectorSimilarity}.
 */
package dev.aisle.engine.semantic;
