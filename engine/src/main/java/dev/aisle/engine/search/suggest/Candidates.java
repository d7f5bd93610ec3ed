package dev.aisle.engine.search.suggest;

import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.execute.filter.Conditions;
import dev.aisle.engine.search.execute.filter.Domain;
import dev.aisle.engine.search.execute.filter.Languages;
import dev.aisle.engine.search.execute.filter.Narrower;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.search.profile.ShopperProfile;
import dev.aisle.engine.search.reduce.Boosts;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The variants that a request's completions may lead to. The sets are shared: do not change them.
 *
 * @param inLanguage null if the request names no language
 */
record Candidates(FixedBitSet all, Boosts boosts, @Nullable FixedBitSet inLanguage) {
    static Candidates of(View view, CompletionRequest request, List<Campaign> campaigns) throws IOException {
        Filtering narrowing = request.narrowing();
        Narrower narrower = new Narrower(view);
        FixedBitSet all = Domain.of(view, narrowing, List.of(), Campaign.hiddenBy(campaigns));
        for (FieldFilter filter : Conditions.checked(view, narrowing.filters())) {
            all = narrower.meeting(filter.toFilter(), all);
        }
        String language = request.language();
        return new Candidates(
                all,
                new Boosts(view, request.boosting(), narrowing.geo(), campaigns, all),
                language == null ? null : Languages.writtenIn(view, language));
    }

    /** What the request prefers in a title, the strongest first. */
    List<LayeredOrdering.Layer> preferences() {
        List<LayeredOrdering.Layer> layers = new ArrayList<>(boosts.layers());
        if (inLanguage != null) {
            layers.add(new LayeredOrdering.Layer("in the language asked for", inLanguage, true));
        }
        return layers;
    }

    /** Sets to draw values and queries from until a page is full, the most preferred first. The last is {@link #all}. */
    List<FixedBitSet> tiers() {
        List<FixedBitSet> tiers = new ArrayList<>(List.of(all));
        if (inLanguage != null) {
            tiers.addFirst(both(all, inLanguage));
        }
        if (!boosts.rules().isEmpty()) {
            FixedBitSet boosted = new FixedBitSet(all.length());
            boosts.rules().forEach(rule -> boosted.or(rule.variants()));
            tiers.addAll(0, tiers.stream().map(tier -> both(tier, boosted)).toList());
        }
        return tiers;
    }

    /** The same, each after its part that the shopper has shown interest in, or in products like them. */
    List<FixedBitSet> tiers(ShopperProfile taste) {
        FixedBitSet known = taste.likedProducts();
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
