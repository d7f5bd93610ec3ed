package dev.aisle.engine.search.execute;

import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.SortKey;
import dev.aisle.engine.search.execute.rerank.RerankWindow;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The matches of one shard as one ranked list, in which each tier comes after the one before it. For one thread. */
public final class HitList {
    private final SearchContext context;
    private final Boosts boosts;
    private final List<TierRanking> rankings = new ArrayList<>();
    private final FixedBitSet variants;
    private final @Nullable FixedBitSet chosen;
    private final boolean buriesSoldOut;

    /** Throws the faults of the request's order, even if there is nothing to list. */
    HitList(
            Shard shard,
            QueryPlan plan,
            @Nullable SemanticMatcher semantic,
            List<Tier> tiers,
            FixedBitSet variants,
            @Nullable FixedBitSet chosen)
            throws IOException {
        this.context = shard.context();
        this.variants = variants;
        this.chosen = chosen;
        buriesSoldOut = plan.request().filtering().unavailable() == Filtering.Unavailable.BURY;
        boosts = new Boosts(context, plan.rules().boosts(), variants);
        for (Tier tier : tiers) {
            rankings.add(new TierRanking(
                    shard, plan, tier, semantic == null ? null : semantic.similarity(tier), boosts, variants));
        }
    }

    /** All that is listed. Shared: do not change it. */
    public FixedBitSet variants() {
        return variants;
    }

    public Boosts boosts() {
        return boosts;
    }

    public boolean hasPartialMatches() {
        return !rankings.getLast().tier().isFull();
    }

    /** Whether a variant lacks the words, and is a full match because people chose it for them. */
    public boolean isFoundByChoices(int doc) {
        return chosen != null && chosen.get(doc);
    }

    public TierRanking rankingOf(int doc) {
        return rankings.get(tierOf(doc));
    }

    /** The first products among some of the variants. A product stands in the first tier that holds any of its variants. */
    List<Hit> top(FixedBitSet candidates, int count) throws IOException {
        if (rankings.size() == 1) {
            return rankings.getFirst().top(candidates, count);
        }
        List<Hit> hits = new ArrayList<>();
        FixedBitSet left = candidates.clone();
        for (int i = 0; i < rankings.size() && hits.size() < count; i++) {
            FixedBitSet own = left.clone();
            own.and(rankings.get(i).tier().variants());
            List<Hit> ofTier = rankings.get(i).top(own, count - hits.size());
            ofTier.forEach(hit -> context.grouping().removeProduct(left, hit.doc()));
            hits.addAll(ofTier);
        }
        return hits;
    }

    /** The same, after a ranking model has reordered the first of them. */
    List<Hit> top(FixedBitSet candidates, int count, RankingModel model) throws IOException {
        if (!isByRelevance()) {
            return top(candidates, count);
        }
        List<Hit> hits = new ArrayList<>(top(candidates, Math.max(count, RerankWindow.SIZE)));
        RerankWindow window = windowOf(hits);
        if (window != null) {
            Collections.copy(hits, rankingOf(hits.getFirst().rankedDoc()).rerank(window, model));
        }
        return hits.subList(0, Math.min(count, hits.size()));
    }

    /** The hits that a ranking model would reorder if no rule took any, or null if there are none. */
    public @Nullable RerankWindow window() throws IOException {
        return isByRelevance() ? windowOf(top(variants, RerankWindow.SIZE)) : null;
    }

    private boolean isByRelevance() {
        return rankings.getFirst().isByRelevance();
    }

    /** The window ends with the tier of its first hit, so that no partial match is scored above a full one. */
    private @Nullable RerankWindow windowOf(List<Hit> best) throws IOException {
        if (best.size() < 2) {
            return null;
        }
        int tier = tierOf(best.getFirst().rankedDoc());
        int size = Math.min(best.size(), RerankWindow.SIZE);
        while (tierOf(best.get(size - 1).rankedDoc()) != tier) {
            size--;
        }
        return rankings.get(tier).isByRelevance() ? rankings.get(tier).window(best.subList(0, size)) : null;
    }

    SortKey keyOf(Hit hit) throws IOException {
        return rankingOf(hit.rankedDoc()).keyOf(hit);
    }

    /** See {@link ShardHit#band}. */
    int bandOf(int doc) {
        boolean isSunk = buriesSoldOut && context.catalog().soldOut().get(doc);
        return 4 * tierOf(doc) + (boosts.isBuried(doc) ? 2 : 0) + (isSunk ? 1 : 0);
    }

    private int tierOf(int doc) {
        return rankings.getFirst().tier().variants().get(doc) ? 0 : rankings.size() - 1;
    }
}
