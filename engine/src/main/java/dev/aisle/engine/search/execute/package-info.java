/**
 * The second stage of a search. {@link dev.aisle.engine.search.execute.ShardSearcher} runs a plan on one shard: it matches,
 * filters, counts and ranks, with the packages below this one. The result is a
 * {@link dev.aisle.engine.search.execute.ShardResult}, which is plain data.
 */
@NullMarked
package dev.aisle.engine.search.execute;

import org.jspecify.annotations.NullMarked;
