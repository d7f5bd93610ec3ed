/**
 * The first stage of a search. {@link dev.aisle.engine.search.plan.QueryPlanner} checks a request against the index and the
 * caller's rights, and decides all that must be the same on every shard: what the words mean, their weights, the
 * spelling, which rules apply, and the order of the fallbacks. The result is a
 * {@link dev.aisle.engine.search.plan.QueryPlan}, which is plain data.
 */
@NullMarked
package dev.aisle.engine.search.plan;

import org.jspecify.annotations.NullMarked;
