package dev.aisle.engine.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.reply.Explanation;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.filter.Languages;
import dev.aisle.engine.search.execute.filter.Narrower;
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.search.execute.rank.Ordering;
import dev.aisle.engine.search.execute.rank.RelevanceOrdering;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.execute.rank.SemanticSimilarity;
import dev.aisle.engine.search.execute.rank.SortKey;
import dev.aisle.engine.search.execute.sort.SortedOrdering;
import dev.aisle.engine.search.reduce.Boosts;
import dev.aisle.engine.search.reduce.Placed;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Puts one tier in order, and says why. For one thread. */
final class Ranking implements Ordering {
    /** Keeps the scores of partial matches below those of full ones. */
    private static final float FULL_SCALE = 10;

    private final View view;
    private final Tier tier;
    private final @Nullable RelevanceOrdering relevance;
    private final SortedOrdering sorted;
    private final List<LayeredOrdering.Layer> conditions = new ArrayList<>();
    private final LayeredOrdering.Layer stock;
    private final LayeredOrdering layers;

    /** Throws the faults of the request's order. {@code candidates} are all that it will be asked to rank. */
    Ranking(
            View view,
            SearchRequest request,
            Reading reading,
            Tier tier,
            @Nullable SemanticSimilarity closeness,
            Boosts boosts,
            FixedBitSet candidates)
            throws IOException {
        this.view = view;
        this.tier = tier;
        ScoringContext scoring = ScoringContext.of(view);
        boolean hasWords = !tier.match().words().isEmpty() || closeness != null;
        relevance = hasWords && !candidates.scanIsEmpty()
                ? new RelevanceOrdering(scoring, tier.match(), reading.fields(), closeness)
                : null;
        Order order = request.order();
        sorted = new SortedOrdering(
                scoring,
                view.fields(),
                order.keys(),
                this::score,
                relevance == null ? new BrowseOrdering(scoring) : relevance);
        stock = new LayeredOrdering.Layer("out of stock", view.catalog().soldOut(), false);

        FixedBitSet named = order.isRelevance() ? tier.match().named() : null;
        if (named != null) {
            conditions.add(new LayeredOrdering.Layer("named by its code", named, true));
        }
        conditions.addAll(boosts.layers());
        if (request.narrowing().unavailable() == Filtering.Unavailable.BURY) {
            conditions.add(stock);
        }
        if (order.saleFirst()) {
            conditions.add(new LayeredOrdering.Layer(
                    "on sale", SortedOrdering.onSale(scoring, view.fields(), new Narrower(view), candidates), true));
        }
        String language = request.wording().language();
        if (language != null && order.keys().isEmpty()) {
            conditions.add(
                    new LayeredOrdering.Layer("in the language asked for", Languages.writtenIn(view, language), true));
        }
        layers = new LayeredOrdering(view.grouping(), conditions, sorted);
    }

    Tier tier() {
        return tier;
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        List<Hit> hits = new ArrayList<>(layers.top(variants, count));
        for (int i = 0; i < hits.size() && view.grouping().groupsVariants(); i++) {
            hits.set(i, bestVariant(hits.get(i), variants));
        }
        return hits;
    }

    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        return layers.keyOf(hit);
    }

    /** A hit's {@code _search_score}. */
    float scored(Hit hit) throws IOException {
        return Float.isNaN(hit.score()) ? score(hit.doc()) : scale() * hit.score();
    }

    Explanation explain(Placed placed) throws IOException {
        List<String> groups = new ArrayList<>(Stream.ofNullable(placed.by()).toList());
        groups.add(tier.isFull() ? "full match" : "partial match");
        groups.addAll(layers.namesFor(placed.hit().doc()));
        return new Explanation(
                groups,
                relevance == null ? null : relevance.explain(placed.hit().doc()));
    }

    private float score(int doc) throws IOException {
        return relevance == null ? 0 : scale() * relevance.score(doc);
    }

    private float scale() {
        return tier.isFull() ? FULL_SCALE : 1;
    }

    /**
     * The order has chosen by score, and perhaps by stock before that. Of the variants that would stand in the same place
     * but for their stock, the hit is the one that holds most of the words, and then the one in stock.
     */
    private Hit bestVariant(Hit hit, FixedBitSet variants) throws IOException {
        int first = view.grouping().first(hit.doc());
        int end = view.grouping().last(hit.doc()) + 1;
        FixedBitSet soldOut = stock.variants();
        if (end - first == 1 || soldOut.nextSetBit(first, end) == NO_MORE_DOCS) {
            return hit;
        }
        int best = hit.doc();
        float most = share(best);
        for (int doc = first; doc < end; doc++) {
            if (variants.get(doc) && soldOut.get(doc) != soldOut.get(hit.doc()) && standsAlike(doc, hit.doc())) {
                float share = share(doc);
                if (share > most || (share == most && soldOut.get(best) && !soldOut.get(doc))) {
                    best = doc;
                    most = share;
                }
            }
        }
        return best == hit.doc() ? hit : new Hit(best, Float.NaN, hit.doc());
    }

    private float share(int doc) throws IOException {
        return relevance == null ? 0 : relevance.share(doc);
    }

    private boolean standsAlike(int doc, int other) throws IOException {
        return conditions.stream()
                        .allMatch(layer -> layer.equals(stock)
                                || layer.variants().get(doc) == layer.variants().get(other))
                && sorted.areEqual(doc, other);
    }
}
