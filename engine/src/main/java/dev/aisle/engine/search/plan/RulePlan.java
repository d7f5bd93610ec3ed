package dev.aisle.engine.search.plan;

import dev.aisle.engine.request.Anchor;
import dev.aisle.engine.settings.Campaign;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the campaigns that apply, and the request's own rules, do to a search.
 *
 * @param applied the campaigns that apply, the strongest first
 * @param pins none if the request chose its order
 * @param added the ids that campaigns make hits whatever the words and the order, less those of {@code byCategory}
 * @param byCategory the campaigns that add, hide or filter out products, and that a selection of a category can bring
 * @param names for a facet that counts the categories by name under those campaigns, and else empty
 */
public record RulePlan(
        List<Pin> pins,
        List<String> added,
        List<CategoryCampaign> byCategory,
        CategoryNames names,
        List<Anchor> anchors,
        BoostPlan boosts,
        List<Campaign> applied) {

    /** Puts the product with an id at a position, counted from 0, whether or not it holds the words. */
    public record Pin(String id, int position, @Nullable String campaign) {}
}
