package dev.aisle.engine.search.plan;

import dev.aisle.engine.request.Anchor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the campaigns that apply, and the request's own rules, do to a search. */
public record RulePlan(
        List<Pin> pins,
        List<Anchor> anchors,
        BoostPlan boosts,
        @Nullable String redirect) {

    /** Puts the product with an id at a position, counted from 0, whether or not it holds the words. */
    public record Pin(String id, int position, @Nullable String campaign) {}
}
