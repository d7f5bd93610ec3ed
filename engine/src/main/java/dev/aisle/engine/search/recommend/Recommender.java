package dev.aisle.engine.search.recommend;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.RecommendationTables;
import dev.aisle.engine.index.signals.WeightAccumulator;
import dev.aisle.engine.reply.Highlighter;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.RecommendationReply;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.RecommendationRequest;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.execute.Shard;
import dev.aisle.engine.search.execute.filter.Domain;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.filter.IdLookup;
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.plan.FilterPlanner;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.util.FixedBitSet;

/** Answers one request for recommendations. It settles which variants may be shown, and a model orders them. For one use. */
public final class Recommender {
    private final PlanningContext planning;
    private final SearchContext context;
    private final ScoringContext scoring;
    private final Catalog catalog;
    private final Grouping products;
    private final BehaviouralSignals signals;
    private final RecommendationRequest request;

    /** The shard must group variants into products. */
    public Recommender(PlanningContext planning, Shard shard, RecommendationRequest request) {
        this.planning = planning;
        this.context = shard.context();
        this.scoring = shard.scoring();
        this.catalog = context.catalog();
        this.products = catalog.grouping();
        this.signals = scoring.signals();
        this.request = request;
    }

    /** What the {@code campaigns} hide or filter out is left out. */
    public RecommendationReply recommend(List<Campaign> campaigns) throws IOException {
        context.fields().requireReturnable(request.fl(), "fl");
        FixedBitSet eligible = eligible(campaigns);
        List<Integer> seeds = seeds();
        seeds.forEach(seed -> products.removeProduct(eligible, seed));
        List<Hit> hits = new ArrayList<>();
        if (request.filtering().unavailable() == Filtering.Unavailable.BURY) {
            FixedBitSet inStock = eligible.clone();
            inStock.andNot(catalog.soldOut());
            hits.addAll(best(seeds, inStock, request.rows()));
            products.removeProducts(eligible, inStock);
        }
        hits.addAll(best(seeds, eligible, request.rows() - hits.size()));
        return reply(hits, eligible);
    }

    /** A new set of the variants that meet the request's conditions. */
    private FixedBitSet eligible(List<Campaign> campaigns) throws IOException {
        var planner = new FilterPlanner(planning);
        FixedBitSet eligible = new Domain(context, planner.domain(request.filtering(), List.of(), List.of(), campaigns))
                .variants()
                .clone();
        var filters = new FilterRunner(context);
        for (FieldFilter filter : planner.checked(request.filtering())) {
            filters.narrow(filter.toFilter(), eligible);
        }
        if (request.onlyInStock()) {
            eligible.andNot(catalog.soldOut());
        }
        return eligible;
    }

    /** One visible variant of each product that the request names, in the request's order. */
    private List<Integer> seeds() throws IOException {
        var ids = new IdLookup(context);
        Map<Integer, Integer> byProduct = new LinkedHashMap<>();
        for (String id : request.seeds()) {
            ids.docs(id).forEach(doc -> byProduct.putIfAbsent(products.first(doc), doc));
        }
        return List.copyOf(byProduct.values());
    }

    private List<Hit> best(List<Integer> seeds, FixedBitSet among, int count) throws IOException {
        if (count == 0) {
            return List.of();
        }
        return switch (request.model()) {
            case SIMILAR -> new SimilarProducts(context, scoring).of(seeds, among, count);
            case BOUGHT_TOGETHER -> first(boughtWith(seeds), doc -> doc, among, count);
            case TRENDING -> first(signals.trending(), signals::firstVariant, among, count);
            case FOR_YOU -> forShopper(among, count);
        };
    }

    /** What goes with several products of a cart comes before what goes with one. */
    private Affinities boughtWith(List<Integer> seeds) throws IOException {
        var weights = new WeightAccumulator(RecommendationTables.MOST_BOUGHT_WITH);
        for (int seed : seeds) {
            signals.addTo(weights, signals.boughtWith(seed), 1f / seeds.size());
        }
        return weights.top(weights.size(), _ -> true);
    }

    /** The order of a search without words, except that what the shopper already knows only fills the list up. */
    private List<Hit> forShopper(FixedBitSet among, int count) throws IOException {
        FixedBitSet known = catalog.none();
        Affinities history = scoring.profile().history();
        for (int i = 0; i < history.size(); i++) {
            products.addProduct(known, history.product(i));
        }
        known.and(among);
        FixedBitSet fresh = among.clone();
        fresh.andNot(known);
        var ordering = new BrowseOrdering(scoring);
        List<Hit> hits = new ArrayList<>(ordering.top(fresh, count));
        if (hits.size() < count) {
            hits.addAll(ordering.top(known, count - hits.size()));
        }
        return hits;
    }

    /** The first ranked products that have a variant {@code among} a set. {@code docOf} gives a first variant, or -1. */
    private List<Hit> first(Affinities ranked, IntUnaryOperator docOf, FixedBitSet among, int count) {
        List<Hit> hits = new ArrayList<>();
        for (int i = 0; i < ranked.size() && hits.size() < count; i++) {
            int first = docOf.applyAsInt(ranked.product(i));
            int doc = first < 0 ? -1 : among.nextSetBit(first, products.last(first) + 1);
            if (doc >= 0 && doc < among.length()) {
                hits.add(new Hit(doc, ranked.weight(i)));
            }
        }
        return hits;
    }

    private RecommendationReply reply(List<Hit> hits, FixedBitSet eligible) {
        var projection = new Projection(request.fl(), context.fields().hidden());
        Records records = catalog.records();
        List<ProductHit> shown = new LazyList<>(hits.size(), i -> {
            int doc = inStockIfAny(hits.get(i).doc(), eligible);
            return new ProductHit(
                    records.get(doc),
                    projection,
                    hits.get(i).score(),
                    scoring.profile().affinity(doc),
                    Highlighter.NONE,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        });
        return new RecommendationReply(shown, context.budget().ranOut());
    }

    /** This variant, unless it is sold out and an eligible one of its product is not. */
    private int inStockIfAny(int doc, FixedBitSet eligible) {
        for (int other = products.first(doc); catalog.soldOut().get(doc) && other <= products.last(doc); other++) {
            if (eligible.get(other) && !catalog.soldOut().get(other)) {
                return other;
            }
        }
        return doc;
    }
}
