/**
 * Counts the products behind each value of a field, on one shard. A count is the total that selecting the value gives.
 * The reduce stage adds the shards' counts up and chooses the values to list.
 */
@NullMarked
package dev.aisle.engine.search.execute.facet;

import org.jspecify.annotations.NullMarked;
