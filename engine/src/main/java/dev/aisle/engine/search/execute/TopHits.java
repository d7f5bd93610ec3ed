package dev.aisle.engine.search.execute;

import dev.aisle.engine.search.plan.QueryPlan;
import java.util.List;
import java.util.Set;

/**
 * A shard's candidates for one list, the best first. There are enough of them for the page, whichever the rules take.
 *
 * @param ranked the candidates for the positions that no rule fills
 * @param pinned those for each pin of the plan
 * @param anchored those for each anchor of the plan
 * @param boosted those for the positions of each boost of the plan
 */
public record TopHits(
        List<ShardHit> ranked, List<List<ShardHit>> pinned, List<Anchored> anchored, List<List<ShardHit>> boosted) {
    public static final TopHits NONE = new TopHits(List.of(), List.of(), List.of(), List.of());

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

    /** How many ranked hits can decide the page: an anchor below it may still lift a product onto it. */
    public static int depth(QueryPlan plan) {
        int belowPage = plan.rules().anchors().stream()
                .mapToInt(anchor -> Math.abs(anchor.offset()) + 1)
                .sum();
        return plan.request().page().end() + belowPage;
    }
}
