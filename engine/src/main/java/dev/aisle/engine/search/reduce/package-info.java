/**
 * The third stage of a search. {@link dev.aisle.engine.search.reduce.Reducer} chooses among the plan's fallbacks, adds up
 * the shards' totals and facets, merges their hits and arranges the page. It works on plain data, and reads no index.
 */
@NullMarked
package dev.aisle.engine.search.reduce;

import org.jspecify.annotations.NullMarked;
