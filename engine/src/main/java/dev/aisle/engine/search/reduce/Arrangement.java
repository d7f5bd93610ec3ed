package dev.aisle.engine.search.reduce;

import dev.aisle.engine.search.execute.ShardHit;
import dev.aisle.engine.search.execute.TopHits;
import dev.aisle.engine.search.plan.BoostPlan;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.search.plan.RulePlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes the one list that all pages are slices of. Pins and boost positions are settled first, whatever the page. The
 * other hits flow around them in their order, diversified, with anchored products put in. Products that the request keeps
 * are then moved to their positions, so keeping a hit where it stands changes nothing. For one list.
 */
final class Arrangement {
    private static final Comparator<ShardHit> BEST_FIRST =
            Comparator.comparing(hit -> Objects.requireNonNull(hit.sortKey()));

    /** An anchored product that has been taken out of the flow, and the products that it goes beside. */
    private record Waiting(PlacedHit placed, Set<Long> anchors, int offset) {}

    private final QueryPlan plan;
    private final List<TopHits> shards;
    private final FixedPositions<PlacedHit> fixed = new FixedPositions<>();
    private final Set<Long> taken = new HashSet<>();

    Arrangement(QueryPlan plan, List<TopHits> shards) {
        this.plan = plan;
        this.shards = shards;
    }

    /** The list's first {@code count} hits. */
    List<PlacedHit> first(int count) {
        List<RulePlan.Pin> pins = plan.rules().pins();
        for (int i = 0; i < pins.size(); i++) {
            int rule = i;
            for (ShardHit hit : take(top -> top.pinned().get(rule), 1)) {
                fixed.put(
                        pins.get(i).position(),
                        new PlacedHit(hit, PlacedHit.PINNED, pins.get(i).campaign()));
            }
        }
        List<Waiting> anchored = takeAnchored();
        for (int rule = 0; rule < plan.rules().boosts().boosts().size(); rule++) {
            fillPositions(rule);
        }
        anchored.removeIf(this::fixBesideFixed);
        List<PlacedHit> flow = flow(TopHits.depth(plan));
        anchored.forEach(waiting -> insert(waiting, flow));
        return (plan.request().placement().kept().isEmpty() ? fixed : keep(flow, anchored)).around(flow, count);
    }

    /** Takes the kept products out of the flow, and gives the fixed positions with theirs put first. */
    private FixedPositions<PlacedHit> keep(List<PlacedHit> flow, List<Waiting> anchored) {
        Map<String, Long> products = new HashMap<>();
        Map<Long, PlacedHit> hits = new HashMap<>();
        for (TopHits shard : shards) {
            products.putAll(shard.kept().products());
            Stream.concat(shard.ranked().stream(), shard.kept().unranked().stream())
                    .forEach(hit -> hits.put(hit.product(), new PlacedHit(hit, null, null)));
        }
        // A rule may have chosen another variant, which stays the hit.
        Stream.concat(anchored.stream().map(Waiting::placed), fixed.entries().values().stream())
                .forEach(placed -> hits.put(placed.hit().product(), placed));
        var positions = new FixedPositions<PlacedHit>();
        Set<Long> kept = new HashSet<>();
        plan.request().placement().kept().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> {
                    PlacedHit placed = hits.get(products.get(entry.getKey()));
                    if (placed != null && kept.add(placed.hit().product())) {
                        positions.putFirmly(entry.getValue(), placed);
                    }
                });
        fixed.entries().forEach((position, placed) -> {
            if (!kept.contains(placed.hit().product())) {
                positions.put(position, placed);
            }
        });
        flow.removeIf(placed -> kept.contains(placed.hit().product()));
        return positions;
    }

    /** A product that anchors another is not moved itself, and one that is moved anchors none, so that no rule waits for another. */
    private List<Waiting> takeAnchored() {
        List<Waiting> waiting = new ArrayList<>();
        Set<Long> anchoring = new HashSet<>();
        for (int i = 0; i < plan.rules().anchors().size(); i++) {
            int rule = i;
            Set<Long> promoted = products(top -> top.anchored().get(rule).promoted());
            Set<Long> anchors = products(top -> top.anchored().get(rule).anchors());
            Set<Long> usable = products(top -> top.anchored().get(rule).listedAnchors());
            usable.removeAll(promoted);
            waiting.forEach(moved -> usable.remove(moved.placed().hit().product()));
            if (!usable.isEmpty() && Collections.disjoint(promoted, anchoring)) {
                for (ShardHit hit : take(top -> top.anchored().get(rule).hits(), 1)) {
                    waiting.add(new Waiting(
                            new PlacedHit(hit, "anchored", null),
                            anchors,
                            plan.rules().anchors().get(i).offset()));
                }
                anchors.stream().filter(product -> !promoted.contains(product)).forEach(anchoring::add);
            }
        }
        return waiting;
    }

    private void fillPositions(int rule) {
        BoostPlan.Boost boost = plan.rules().boosts().boosts().get(rule);
        List<ShardHit> hits =
                take(top -> top.boosted().get(rule), boost.positions().size());
        for (int i = 0; i < hits.size(); i++) {
            fixed.put(boost.positions().get(i), new PlacedHit(hits.get(i), "at a boost position", boost.name()));
        }
    }

    private boolean fixBesideFixed(Waiting waiting) {
        for (Map.Entry<Integer, PlacedHit> entry : fixed.entries().entrySet()) {
            if (waiting.anchors().contains(entry.getValue().hit().product())) {
                fixed.put(Math.max(0, entry.getKey() + waiting.offset()), waiting.placed());
                return true;
            }
        }
        return false;
    }

    /** The first {@code length} hits that are not fixed. */
    private List<PlacedHit> flow(int length) {
        Deque<ShardHit> waiting = new ArrayDeque<>(untaken(TopHits::ranked));
        var diversifier = new Diversifier(plan.request().placement().distances().values());
        List<PlacedHit> flow = new ArrayList<>();
        for (int position = 0; flow.size() < length && !waiting.isEmpty(); position++) {
            PlacedHit placed = fixed.entries().get(position);
            if (placed == null) {
                placed = new PlacedHit(diversifier.choose(waiting, position), null, null);
                flow.add(placed);
            }
            diversifier.note(placed.hit(), position);
        }
        return flow;
    }

    /** An anchor beyond the flow's end is too far down to reach the page. */
    private static void insert(Waiting waiting, List<PlacedHit> flow) {
        for (int i = 0; i < flow.size(); i++) {
            if (flow.get(i).by() == null
                    && waiting.anchors().contains(flow.get(i).hit().product())) {
                int offset = waiting.offset();
                flow.add(Math.clamp(i + (offset < 0 ? offset + 1L : offset), 0, flow.size()), waiting.placed());
                return;
            }
        }
    }

    /** Takes the best of a rule's candidates out of the list. */
    private List<ShardHit> take(Function<TopHits, List<ShardHit>> candidates, int count) {
        List<ShardHit> untaken = untaken(candidates);
        List<ShardHit> best = untaken.subList(0, Math.min(count, untaken.size()));
        best.forEach(hit -> taken.add(hit.product()));
        return best;
    }

    /** The candidates of all shards, the best first, without those that a rule has taken. */
    private List<ShardHit> untaken(Function<TopHits, List<ShardHit>> candidates) {
        List<ShardHit> hits = new ArrayList<>();
        shards.forEach(shard -> hits.addAll(candidates.apply(shard)));
        hits.removeIf(hit -> !taken.isEmpty() && taken.contains(hit.product()));
        if (shards.size() > 1) {
            hits.sort(BEST_FIRST);
        }
        return hits;
    }

    private Set<Long> products(Function<TopHits, Set<Long>> ofShard) {
        Set<Long> products = new HashSet<>();
        shards.forEach(shard -> products.addAll(ofShard.apply(shard)));
        return products;
    }
}
