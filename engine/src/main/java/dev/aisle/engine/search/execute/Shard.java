package dev.aisle.engine.search.execute;

import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.search.execute.match.ShardMatcher;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.view.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * One shard, opened for one request.
 *
 * @param number its place among the shards of the index
 * @param isAlone whether it holds the whole index, so that its results need no merging
 * @param embedder null if semantic search cannot run
 * @param model the one to rank by. Only a shard that is alone may have one, since its window is of the whole list
 */
public record Shard(
        int number,
        boolean isAlone,
        SearchContext context,
        ScoringContext scoring,
        ShardMatcher matcher,
        @Nullable Embedder embedder,
        RankingModel model) {}
