package dev.aisle.engine.search.reduce;

import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.Spellcheck;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of a search over all shards, with the page's hits not yet fetched. A part that does not apply is null.
 *
 * @param separated the page of partial matches, if the request lists them apart
 */
public record ReducedResult(
        int total,
        @Nullable List<Facet> facets,
        List<PlacedHit> page,
        @Nullable List<PlacedHit> separated,
        @Nullable Spellcheck spellcheck,
        @Nullable Map<String, Boolean> existence) {}
