/**
 * Puts a set of variants in order. An {@link Ordering} gives the best products of any set, and {@link LayeredOrdering} asks it
 * for one part of the matches after another. Every tie falls back on the index order, so pages never overlap.
 */
package dev.aisle.engine.search.execute.rank;
