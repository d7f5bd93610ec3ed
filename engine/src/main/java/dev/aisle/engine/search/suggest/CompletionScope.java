package dev.aisle.engine.search.suggest;

import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.execute.Boosts;
import dev.aisle.engine.search.execute.filter.Domain;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.rank.LayeredOrdering.Layer;
import dev.aisle.engine.search.plan.BoostPlan;
import dev.aisle.engine.search.plan.FilterPlanner;
import dev.aisle.engine.search.profile.ShopperProfile;
import dev.aisle.engine.settings.Campaign;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;

/** The variants that a request's completions may lead to. The sets are shared: do not change them. */
record CompletionScope(FixedBitSet all, Boosts boosts) {

    static CompletionScope of(SuggestContext context, CompletionRequest request, List<Campaign> campaigns)
            throws IOException {
        Filtering filtering = request.filtering();
        var planner = new FilterPlanner(context.planning());
        FixedBitSet all =
                new Domain(context.search(), planner.domain(filtering, List.of(), List.of(), campaigns)).variants();
        var filters = new FilterRunner(context.search());
        for (FieldFilter filter : planner.checked(filtering)) {
            all = filters.meeting(filter.toFilter(), all);
        }
        BoostPlan boosts = planner.boosts(request.boosting(), filtering.geo(), request.language(), campaigns);
        return new CompletionScope(all, new Boosts(context.search(), boosts, all));
    }

    /** What the request prefers in a title, the strongest first. */
    List<Layer> preferences() {
        return Stream.concat(boosts.layers().stream(), Stream.ofNullable(boosts.language()))
                .toList();
    }

    /** Sets to draw values and queries from until a page is full, the most preferred first and {@link #all} last. */
    List<FixedBitSet> tiers() {
        List<FixedBitSet> tiers = new ArrayList<>(List.of(all));
        Layer language = boosts.language();
        if (language != null) {
            tiers.addFirst(both(all, language.variants()));
        }
        if (!boosts.rules().isEmpty()) {
            FixedBitSet boosted = new FixedBitSet(all.length());
            boosts.rules().forEach(rule -> boosted.or(rule.variants()));
            tiers.addAll(0, tiers.stream().map(tier -> both(tier, boosted)).toList());
        }
        return tiers;
    }

    /** The same, but each tier is preceded by its products that the shopper likes, or that are like those. */
    List<FixedBitSet> tiers(ShopperProfile profile) {
        FixedBitSet known = profile.likedProducts();
        return known == null
                ? tiers()
                : tiers().stream()
                        .flatMap(tier -> Stream.of(both(tier, known), tier))
                        .toList();
    }

    static FixedBitSet both(FixedBitSet one, FixedBitSet other) {
        FixedBitSet both = one.clone();
        both.and(other);
        return both;
    }
}
