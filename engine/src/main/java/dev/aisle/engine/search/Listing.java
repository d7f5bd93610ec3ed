package dev.aisle.engine.search;

import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Page;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.Ordering;
import dev.aisle.engine.search.execute.rank.SortKey;
import dev.aisle.engine.search.reduce.Arrangement;
import dev.aisle.engine.search.reduce.Boosts;
import dev.aisle.engine.search.reduce.Placed;
import dev.aisle.engine.search.reduce.Promotions;
import dev.aisle.engine.search.reduce.Spread;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Ranks the tiers of a search as one list, arranges it and presents a page of it. For one thread. */
final class Listing implements Ordering {
    private final View view;
    private final SearchRequest request;
    private final Reading reading;
    private final Boosts boosts;
    private final List<Ranking> rankings = new ArrayList<>();
    private final FixedBitSet variants;

    /** Throws the faults of the request's order and boosts, even if there is nothing to list. */
    Listing(
            View view,
            SearchRequest request,
            Reading reading,
            @Nullable Meaning meaning,
            List<Campaign> campaigns,
            List<Tier> tiers,
            FixedBitSet variants)
            throws IOException {
        this.view = view;
        this.request = request;
        this.reading = reading;
        this.variants = variants;
        boosts = new Boosts(view, request.boosting(), request.narrowing().geo(), campaigns, variants);
        for (Tier tier : tiers) {
            rankings.add(new Ranking(
                    view, request, reading, tier, meaning == null ? null : meaning.closeness(tier), boosts, variants));
        }
    }

    /** A product stands in the first tier that holds any of its variants. */
    @Override
    public List<Hit> top(FixedBitSet candidates, int count) throws IOException {
        if (rankings.size() == 1) {
            return rankings.getFirst().top(candidates, count);
        }
        List<Hit> hits = new ArrayList<>();
        FixedBitSet left = candidates.clone();
        for (int i = 0; i < rankings.size() && hits.size() < count; i++) {
            FixedBitSet own = left.clone();
            own.and(rankings.get(i).tier().variants());
            List<Hit> ofTier = rankings.get(i).top(own, count - hits.size());
            ofTier.forEach(hit -> view.grouping().removeProduct(left, hit.doc()));
            hits.addAll(ofTier);
        }
        return hits;
    }

    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        int tier = tierOf(hit.rankedDoc());
        return rankings.get(tier).keyOf(hit).after(SortKey.Part.of(tier));
    }

    List<ProductHit> page(Promotions promotions) throws IOException {
        Page page = request.page();
        Spread spread = new Spread(view, request.placing().distances(), this::standing);
        List<Placed> list = page.rows() == 0 || variants.scanIsEmpty()
                ? List.of()
                : new Arrangement(view, this, variants).first(page.end(), promotions, boosts, spread);
        Presenter presenter = new Presenter(
                view,
                request,
                reading,
                boosts,
                variants,
                !rankings.getLast().tier().isFull());
        List<Placed> shown = list.subList(Math.min(page.start(), list.size()), list.size());
        return new LazyList<>(
                shown.size(),
                i -> presenter.present(
                        shown.get(i), rankings.get(tierOf(shown.get(i).hit().doc()))),
                view.budget()::ranOut);
    }

    private int tierOf(int doc) {
        return rankings.getFirst().tier().variants().get(doc) ? 0 : rankings.size() - 1;
    }

    /** Variety is no reason to lift a partial match, or a hit that is buried. */
    private int standing(int doc) {
        boolean isSunk = request.narrowing().unavailable() == Filtering.Unavailable.BURY
                && view.catalog().soldOut().get(doc);
        return 4 * tierOf(doc) + (boosts.isBuried(doc) ? 2 : 0) + (isSunk ? 1 : 0);
    }
}
