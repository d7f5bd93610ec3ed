package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.ValuePattern;
import org.jspecify.annotations.Nullable;

/** Says which values a facet's {@code include} and {@code query} let through. */
final class ValueFilter {
    private final @Nullable ValuePattern include;
    private final ValueQuery query;

    ValueFilter(FacetSpec spec, Language language) {
        this.include = spec.include();
        this.query = new ValueQuery(spec.query(), language);
    }

    boolean admitsAll() {
        return include == null && query.isEmpty();
    }

    boolean admits(String value) {
        return (query.isEmpty() || query.finds(value)) && (include == null || include.matches(value));
    }
}
