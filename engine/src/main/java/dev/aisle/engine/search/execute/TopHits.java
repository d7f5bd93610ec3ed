package dev.aisle.engine.search.execute;

import dev.aisle.engine.search.plan.QueryPlan;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A shard's candidates for one list, the best first. There are enough of them for the page, whichever the rules take.
 *
 * @param ranked the candidates for the positions that no rule fills
 * @param pinned those for each pin of the plan
 * @param anchored those for each anchor of the plan
 * @param boosted those for the positions of each boost of the plan
 * @param kept those that the request keeps at their positions
 */
public record TopHits(
        List<ShardHit> ranked,
        List<List<ShardHit>> pinned,
        List<Anchored> anchored,
        List<List<ShardHit>> boosted,
        Kept kept) {
    public static final TopHits NONE = new TopHits(List.of(), List.of(), List.of(), List.of(), Kept.NONE);

    /** How far down the list diversification looks for a hit. It is fixed, so that no page depends on the page's size. */
    public static final int DIVERSITY_WINDOW = 500;

    /**
     * What an anchor rule names on this shard, each as a {@link ShardHit#product}.
     *
     * @param promoted the products that it moves, whether they are in the list or not
     * @param anchors the products that it moves them beside
     * @param listedAnchors those of the anchors that are in the list
     */
    public record Anchored(List<ShardHit> hits, Set<Long> promoted, Set<Long> anchors, Set<Long> listedAnchors) {}

    /**
     * What {@code keep_positions} names on this shard.
     *
     * @param products the {@link ShardHit#product} of each id that is in the list
     * @param unranked the hits of those that stand too far down to be among the ranked candidates
     */
    public record Kept(Map<String, Long> products, List<ShardHit> unranked) {
        static final Kept NONE = new Kept(Map.of(), List.of());
    }

    /**
     * How many ranked hits can decide the page: an anchor below it may still lift a product onto it, and a hit that is kept below
     * it makes room for another.
     */
    public static int depth(QueryPlan plan) {
        int belowPage = plan.rules().anchors().stream()
                .mapToInt(anchor -> Math.abs(anchor.offset()) + 1)
                .sum();
        int end = plan.request().page().end();
        Map<String, Integer> kept = plan.request().placement().kept();
        long keptOnPages = kept.isEmpty()
                ? 0
                : kept.values().stream()
                        .filter(position -> position < end)
                        .distinct()
                        .count();
        return end + belowPage + kept.size() - (int) keptOnPages;
    }
}
