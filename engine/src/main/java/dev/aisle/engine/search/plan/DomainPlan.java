package dev.aisle.engine.search.plan;

import dev.aisle.engine.request.dsl.Filter;
import java.util.List;

/**
 * The conditions of a request other than its words and its facet filters. The variants that meet them are its domain,
 * and no rule brings in a variant from outside.
 *
 * @param excluded ids of variants or products that are left out
 * @param hidden ids whose whole products are left out
 */
public record DomainPlan(FilterPlan filter, boolean hidesSoldOut, List<String> excluded, List<String> hidden) {

    /** Whether the domain is all that the caller may see. */
    public boolean isEverything() {
        return filter.filter().equals(Filter.everything()) && !hidesSoldOut && excluded.isEmpty() && hidden.isEmpty();
    }
}
