package dev.aisle.engine.search.execute;

import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.SortKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The variant that stands for a product in a shard's list.
 *
 * @param product the same for all variants of a product, and for no other product of any shard
 * @param band diversification keeps hits within their band: partial, buried and sold-out hits each have their own
 * @param values for each field that is diversified, the hit's values
 * @param sortKey its place among the hits of all shards. Null on a shard that is alone
 */
public record ShardHit(
        int shard,
        Hit hit,
        long product,
        int band,
        List<List<ValueKey>> values,
        @Nullable SortKey sortKey) {}
