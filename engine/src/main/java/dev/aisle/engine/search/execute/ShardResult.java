package dev.aisle.engine.search.execute;

import dev.aisle.engine.search.execute.facet.FacetCounter;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one shard found for a plan. It is plain data, which can be printed and compared.
 *
 * @param hits null if only the counts were asked for
 * @param separated the partial matches, if the request lists them apart and has any
 * @param correctedTotal what a correction would find, if the plan offers one without applying it
 * @param foundIds those of the ids that the request asks about which are among the hits
 */
public record ShardResult(
        int total,
        FacetCounter.Result facets,
        @Nullable TopHits hits,
        @Nullable TopHits separated,
        int correctedTotal,
        Set<String> foundIds) {}
