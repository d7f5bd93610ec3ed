/**
 * Puts a set of variants in order. An {@link Ordering} gives the best products of any set, and a {@link SortKey} for
 * each. Every tie falls back on the index order, so pages never overlap.
 *
 * <p>{@link RelevanceOrdering} scores in two parts: the {@link Feature features} of a variant are read into a vector,
 * and the {@link RelevanceModel} turns the vector into a score. {@link MaxScorePruner} puts the features' maxima through
 * the same model to skip what cannot reach the page. To add a ranking factor, add a constant to {@link Feature}.
 */
package dev.aisle.engine.search.execute.rank;
