package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.ValuePattern;
import java.util.List;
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
        return admits(value, List.of(value));
    }

    /** The query may find any of a value's spellings, while the pattern sees the one that is shown. */
    boolean admits(String shown, List<String> spellings) {
        return (query.isEmpty() || spellings.stream().anyMatch(query::finds))
                && (include == null || include.matches(shown));
    }
}
