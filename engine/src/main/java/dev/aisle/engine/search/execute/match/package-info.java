/**
 * Finds the variants that hold a query's words. {@link Planner} lists the {@link Source sources} of each word, and
 * {@link Match} turns them into sets of variants. Nothing here scores.
 */
package dev.aisle.engine.search.execute.match;
