package dev.aisle.engine.search.execute.filter;

import dev.aisle.engine.search.plan.DomainPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** The variants of one shard that meet a {@link DomainPlan}. */
public final class Domain {
    private final FixedBitSet variants;
    private final boolean isEverything;

    public Domain(SearchContext context, DomainPlan plan) throws IOException {
        isEverything = plan.isEverything();
        variants = isEverything ? context.visible() : context.visible().clone();
        if (plan.hidesSoldOut()) {
            variants.andNot(context.catalog().soldOut());
        }
        if (!plan.hidden().isEmpty() || !plan.excluded().isEmpty()) {
            variants.andNot(new IdLookup(context).all(plan.excluded()));
            context.catalog()
                    .grouping()
                    .removeProducts(variants, IdLookup.ofShop(context).all(plan.hidden()));
        }
        if (!isEverything) {
            new FilterRunner(context).narrow(plan.filter(), variants);
        }
    }

    /** Shared: do not change it. */
    public FixedBitSet variants() {
        return variants;
    }

    /** Those of some visible variants that are in the domain. May be the same set: do not change it. */
    public FixedBitSet within(FixedBitSet visible) {
        if (isEverything) {
            return visible;
        }
        FixedBitSet within = visible.clone();
        within.and(variants);
        return within;
    }
}
