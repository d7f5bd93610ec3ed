package dev.aisle.engine.search.execute;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.request.Anchor;
import dev.aisle.engine.search.execute.filter.IdLookup;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.SortKey;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.search.plan.RulePlan;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.FixedBitSet;

/** Takes from a shard's list the candidates that the reduce stage needs for a page, in the order in which it uses them. */
final class TopHitsCollector {
    private final Shard shard;
    private final Grouping grouping;
    private final HitList list;
    private final List<DiverseField> diversified = new ArrayList<>();

    /** The list, less the products that a rule is sure to take. */
    private FixedBitSet left;

    /** How many more products the rules so far may take. Each later draw is longer by as many. */
    private int spare;

    /** A field to diversify by, and the keys of the values that have been read. */
    private record DiverseField(ColumnReader column, Map<Integer, ValueKey> keys) {}

    private TopHitsCollector(Shard shard, QueryPlan plan, HitList list) {
        this.shard = shard;
        this.grouping = shard.context().grouping();
        this.list = list;
        this.left = list.variants();
        FieldAccess fields = shard.context().fields();
        for (String name : plan.request().placement().distances().keySet()) {
            fields.requireVisible(fields.resolve(name), "diversification");
            diversified.add(new DiverseField(shard.context().reader().column(fields.resolve(name)), new HashMap<>()));
        }
    }

    /** Throws the faults of the fields to diversify by, even if there is nothing to list. */
    static TopHits collect(Shard shard, QueryPlan plan, HitList list) throws IOException {
        return new TopHitsCollector(shard, plan, list).collect(plan);
    }

    private TopHits collect(QueryPlan plan) throws IOException {
        if (plan.request().page().rows() == 0) {
            return TopHits.NONE;
        }
        List<List<ShardHit>> pinned = new ArrayList<>();
        for (RulePlan.Pin pin : plan.rules().pins()) {
            pinned.add(take(IdLookup.ofShop(shard.context()).all(List.of(pin.id())), 1, true));
        }
        List<TopHits.Anchored> anchored = new ArrayList<>();
        for (Anchor anchor : plan.rules().anchors()) {
            anchored.add(anchored(anchor));
        }
        List<List<ShardHit>> boosted = new ArrayList<>();
        for (Boosts.Rule rule : list.boosts().rules()) {
            boosted.add(
                    rule.positions().isEmpty()
                            ? List.of()
                            : take(rule.variants().clone(), rule.positions().size(), true));
        }
        int window = diversified.isEmpty() ? 0 : TopHits.DIVERSITY_WINDOW;
        int depth = TopHits.depth(plan) + window + spare;
        List<ShardHit> ranked = shard.model().isPublished() && !left.scanIsEmpty()
                ? described(list.top(left, depth, shard.model()))
                : top(left, depth);
        Set<String> kept = plan.request().placement().kept().keySet();
        return new TopHits(ranked, pinned, anchored, boosted, kept.isEmpty() ? TopHits.Kept.NONE : kept(kept, ranked));
    }

    /** Most kept products still rank near the top, so only the others are ranked anew. */
    private TopHits.Kept kept(Set<String> ids, List<ShardHit> ranked) throws IOException {
        var lookup = new IdLookup(shard.context());
        Map<String, Long> products = new HashMap<>();
        FixedBitSet unranked = shard.context().catalog().none();
        for (String id : ids) {
            for (int doc : lookup.docs(id)) {
                if (list.variants().nextSetBit(grouping.first(doc), grouping.last(doc) + 1) != NO_MORE_DOCS) {
                    products.put(id, productOf(doc));
                    grouping.addProduct(unranked, grouping.first(doc));
                    break;
                }
            }
        }
        ranked.forEach(hit -> grouping.removeProduct(unranked, hit.hit().doc()));
        unranked.and(left);
        return new TopHits.Kept(products, top(unranked, products.size()));
    }

    private TopHits.Anchored anchored(Anchor rule) throws IOException {
        var ids = new IdLookup(shard.context());
        FixedBitSet promoted = ids.all(List.of(rule.id()));
        FixedBitSet anchors = ids.products(rule.anchorIds());
        Set<Long> promotedProducts = productsOf(promoted);
        Set<Long> anchorProducts = productsOf(anchors);
        anchors.and(list.variants());
        return new TopHits.Anchored(take(promoted, 1, false), promotedProducts, anchorProducts, productsOf(anchors));
    }

    /**
     * The candidates for a rule that takes the best {@code wanted} products of a set, which this uses up. Which they are is
     * known here only if the rule always applies, no other shard competes, and no earlier rule was in doubt.
     */
    private List<ShardHit> take(FixedBitSet variants, int wanted, boolean alwaysApplies) throws IOException {
        variants.and(left);
        List<ShardHit> hits = top(variants, wanted + spare);
        if (alwaysApplies && shard.isAlone() && spare == 0) {
            left = hits.isEmpty() ? left : left.clone();
            hits.forEach(hit -> grouping.removeProduct(left, hit.hit().doc()));
        } else {
            spare += Math.min(wanted, hits.size());
        }
        return hits;
    }

    private List<ShardHit> top(FixedBitSet variants, int count) throws IOException {
        return described(variants.scanIsEmpty() ? List.of() : list.top(variants, count));
    }

    private List<ShardHit> described(List<Hit> found) throws IOException {
        List<ShardHit> hits = new ArrayList<>();
        for (Hit hit : found) {
            SortKey key = shard.isAlone() ? null : list.keyOf(hit);
            hits.add(new ShardHit(
                    shard.number(), hit, productOf(hit.doc()), list.bandOf(hit.doc()), valuesOf(hit.doc()), key));
        }
        return hits;
    }

    private List<List<ValueKey>> valuesOf(int doc) throws IOException {
        List<List<ValueKey>> all = new ArrayList<>(diversified.size());
        for (DiverseField field : diversified) {
            List<ValueKey> values = new ArrayList<>();
            for (int i = field.column().read(doc) - 1; i >= 0; i--) {
                int ordinal = field.column().value(i);
                if (!field.keys().containsKey(ordinal)) {
                    field.keys().put(ordinal, field.column().key(ordinal));
                }
                values.add(field.keys().get(ordinal));
            }
            all.add(values);
        }
        return all;
    }

    private Set<Long> productsOf(FixedBitSet variants) {
        return Arrays.stream(Grouping.toArray(variants))
                .mapToObj(this::productOf)
                .collect(Collectors.toSet());
    }

    private long productOf(int doc) {
        return (long) shard.number() << Integer.SIZE | grouping.last(doc);
    }
}
