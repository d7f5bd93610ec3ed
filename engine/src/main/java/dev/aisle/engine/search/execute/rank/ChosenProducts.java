package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.signals.WeightAccumulator;
import dev.aisle.engine.search.plan.QueryChoices;
import java.util.stream.IntStream;

/** A query's {@link QueryChoices}, as scoring looks them up by variant. Immutable. */
final class ChosenProducts {
    private final Grouping products;
    private final WeightAccumulator boosts;
    private final WeightAccumulator leads;
    private final float maxBoost;

    /** {@code products} is the catalog's grouping, whatever the request's. */
    ChosenProducts(QueryChoices choices, Grouping products) {
        this.products = products;
        boosts = new WeightAccumulator(choices.products().size());
        leads = new WeightAccumulator(choices.products().size());
        float max = 0;
        for (QueryChoices.Choice choice : choices.products()) {
            boosts.add(choice.first(), choice.boost());
            if (choice.lead() > 0) {
                leads.add(choice.first(), choice.lead());
            } else {
                max = Math.max(max, choice.boost());
            }
        }
        maxBoost = max;
    }

    boolean isEmpty() {
        return boosts.size() == 0;
    }

    float boost(int doc) {
        return boosts.of(products.first(doc));
    }

    /** The highest boost of a product that does not lead. Leaders never reach the pruner. */
    float maxBoost() {
        return maxBoost;
    }

    boolean hasLeaders() {
        return leads.size() > 0;
    }

    /** A leader's share of the choices, and 0 for any other product. */
    float lead(int doc) {
        return hasLeaders() ? leads.of(products.first(doc)) : 0;
    }

    /** All variants of the leaders, in order. */
    int[] leaders() {
        return IntStream.of(leads.products())
                .sorted()
                .flatMap(first -> IntStream.rangeClosed(first, products.last(first)))
                .toArray();
    }
}
