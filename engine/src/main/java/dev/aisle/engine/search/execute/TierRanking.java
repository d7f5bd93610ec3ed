package dev.aisle.engine.search.execute;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.reply.Explanation;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.search.execute.rank.RelevanceOrdering;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.execute.rank.SemanticSimilarity;
import dev.aisle.engine.search.execute.rank.SortKey;
import dev.aisle.engine.search.execute.rerank.RerankWindow;
import dev.aisle.engine.search.execute.sort.SortedOrdering;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Puts one tier in order, and says why. For one thread. */
public final class TierRanking {
    /** Keeps the scores of partial matches below those of full ones. */
    private static final float FULL_SCALE = 10;

    private final SearchContext context;
    private final Tier tier;
    private final @Nullable RelevanceOrdering relevance;
    private final SortedOrdering sorted;
    private final List<LayeredOrdering.Layer> conditions = new ArrayList<>();
    private final LayeredOrdering.Layer stock;
    private final LayeredOrdering layers;
    private final boolean isByRelevance;

    /** What the ranking model multiplies the score by, for each variant that it has placed. */
    private final Map<Integer, Float> modelFactors = new HashMap<>();

    /** Throws the faults of the request's order. {@code candidates} are all that it will be asked to rank. */
    TierRanking(
            Shard shard,
            QueryPlan plan,
            Tier tier,
            @Nullable SemanticSimilarity similarity,
            Boosts boosts,
            FixedBitSet candidates)
            throws IOException {
        SearchRequest request = plan.request();
        this.context = shard.context();
        this.tier = tier;
        ScoringContext scoring = shard.scoring();
        boolean hasWords = !tier.match().words().isEmpty() || similarity != null;
        relevance = hasWords && !candidates.scanIsEmpty()
                ? new RelevanceOrdering(
                        scoring, tier.match(), similarity, plan.words().choices())
                : null;
        Order order = request.order();
        isByRelevance = relevance != null && order.isRelevance();
        sorted = new SortedOrdering(
                scoring,
                context.fields(),
                order.keys(),
                this::score,
                relevance == null ? new BrowseOrdering(scoring) : relevance);
        stock = new LayeredOrdering.Layer("out of stock", context.catalog().soldOut(), false);

        FixedBitSet named = order.isRelevance() ? tier.match().named() : null;
        if (named != null) {
            conditions.add(new LayeredOrdering.Layer("named by its code", named, true));
        }
        conditions.addAll(boosts.layers());
        if (request.filtering().unavailable() == Filtering.Unavailable.BURY) {
            conditions.add(stock);
        }
        if (order.saleFirst()) {
            conditions.add(new LayeredOrdering.Layer(
                    "on sale",
                    SortedOrdering.onSale(scoring, context.fields(), new FilterRunner(context), candidates),
                    true));
        }
        LayeredOrdering.Layer language = boosts.language();
        if (language != null && order.keys().isEmpty()) {
            conditions.add(language);
        }
        layers = new LayeredOrdering(context.grouping(), conditions, sorted);
    }

    public Tier tier() {
        return tier;
    }

    List<Hit> top(FixedBitSet variants, int count) throws IOException {
        List<Hit> hits = new ArrayList<>(layers.top(variants, count));
        for (int i = 0; i < hits.size() && context.grouping().groupsVariants(); i++) {
            hits.set(i, bestVariant(hits.get(i), variants));
        }
        return hits;
    }

    /** Whether a ranking model may act on this order. */
    boolean isByRelevance() {
        return isByRelevance;
    }

    /** {@code best} are this tier's first hits. The order must be {@linkplain #isByRelevance by relevance}. */
    RerankWindow window(List<Hit> best) throws IOException {
        return new RerankWindow(context, Objects.requireNonNull(relevance), best, layers::areAlike);
    }

    /** The window's hits in the model's order. Their scores and explanations then include the model. */
    List<Hit> rerank(RerankWindow window, RankingModel model) {
        float[] factors = window.factors(model.weights());
        List<Hit> hits = new ArrayList<>(factors.length);
        for (int place : window.order(factors)) {
            hits.add(window.hits().get(place));
            modelFactors.put(hits.getLast().doc(), factors[place]);
        }
        return hits;
    }

    /** A hit's {@code _search_score}. */
    public float scored(Hit hit) throws IOException {
        float factor = modelFactors.isEmpty() ? 1 : modelFactors.getOrDefault(hit.doc(), 1f);
        return Float.isNaN(hit.score()) ? score(hit.doc()) * factor : scale() * (hit.score() * factor);
    }

    /** Full matches come before partial ones on any shard. */
    SortKey keyOf(Hit hit) throws IOException {
        return layers.keyOf(hit).after(SortKey.Part.of(tier.isFull() ? 0 : 1));
    }

    /** {@code placedBy} is what gave the variant its position, if not its rank. */
    public Explanation explain(int doc, @Nullable String placedBy, boolean isFoundByChoices) throws IOException {
        List<String> groups = new ArrayList<>(Stream.ofNullable(placedBy).toList());
        groups.add(isFoundByChoices ? "found by what people chose" : tier.isFull() ? "full match" : "partial match");
        groups.addAll(layers.namesFor(doc));
        if (relevance != null && relevance.leads(doc)) {
            groups.add("often chosen for this query");
        }
        Explanation.Score score = relevance == null ? null : relevance.explain(doc);
        if (score != null && modelFactors.containsKey(doc)) {
            score.factors().put("model", modelFactors.get(doc));
        }
        return new Explanation(groups, score);
    }

    private float score(int doc) throws IOException {
        return relevance == null ? 0 : scale() * relevance.score(doc);
    }

    private float scale() {
        return tier.isFull() ? FULL_SCALE : 1;
    }

    /**
     * Chooses the variant to show for a product that is partly sold out: {@code red shirt} shows the red one, even if only
     * the blue one is in stock. Of the variants that rank alike but for their stock, it takes the one that holds most of
     * the words, and then the one in stock.
     */
    private Hit bestVariant(Hit hit, FixedBitSet variants) throws IOException {
        int first = context.grouping().first(hit.doc());
        int end = context.grouping().last(hit.doc()) + 1;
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
