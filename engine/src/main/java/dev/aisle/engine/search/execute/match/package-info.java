/**
 * Finds the variants that hold a query's words. {@link Planner} lists the {@link ExpansionPostings sources} of each word, and
 * {@link WordMatcher} turns them into sets of variants. Nothing here scores.
 */
package dev.aisle.engine.search.execute.match;
