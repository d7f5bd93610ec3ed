/**
 * Finds the variants that hold a query's words. {@link dev.aisle.engine.search.execute.match.ShardMatcher} opens the
 * postings of each term expansion, and {@link dev.aisle.engine.search.execute.match.WordMatcher} turns them into sets of
 * variants. Nothing here scores.
 */
@NullMarked
package dev.aisle.engine.search.execute.match;

import org.jspecify.annotations.NullMarked;
