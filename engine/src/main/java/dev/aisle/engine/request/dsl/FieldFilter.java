package dev.aisle.engine.request.dsl;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of {@code filters}: values, a range, or buckets like those of a facet. */
public record FieldFilter(
        String field,
        List<JsonNode> values,
        Match match,
        @Nullable JsonNode from,
        @Nullable JsonNode to,
        List<FacetSpec.Bucket> ranges,
        boolean keepsMissing) {
    private static final int MOST_FILTERS = 100;
    private static final int MOST_VALUES = 1024;

    /** How many of the values a variant must have. */
    public enum Match {
        ANY,
        ALL,
        NONE
    }

    private enum Missing {
        IGNORE,
        MATCH
    }

    public static List<FieldFilter> readAll(Input filters) {
        int prefix = filters.path().length() + 1;
        return List.copyOf(filters.map(
                        MOST_FILTERS,
                        entry -> entry.required().object(in -> read(in.path().substring(prefix), in)))
                .values());
    }

    private static FieldFilter read(String field, Input in) {
        Input values = in.get("values");
        Input from = in.get("from");
        Input to = in.get("to");
        if (values.isPresent() && (from.isPresent() || to.isPresent())) {
            in.fault("takes either values or from and to");
        }
        List<FacetSpec.Bucket> ranges = FacetSpec.Bucket.readAll(in.get("ranges"));
        if (!ranges.isEmpty() && (!values.node().isEmpty() || from.isPresent() || to.isPresent())) {
            in.fault("takes either ranges or another condition");
        }
        Match match = in.get("match").choice(Match.ANY);
        return new FieldFilter(
                field,
                values.list(MOST_VALUES, FieldFilter::scalar),
                match,
                from.isPresent() ? scalar(from) : null,
                to.isPresent() ? scalar(to) : null,
                ranges,
                in.get("missing").choice(match == Match.NONE ? Missing.MATCH : Missing.IGNORE) == Missing.MATCH);
    }

    static JsonNode scalar(Input in) {
        if (in.node().isContainerNode()
                || (in.node().isNumber() && !Double.isFinite(in.node().doubleValue()))) {
            in.fault("must be a string, a number or a boolean");
        }
        return in.node();
    }

    public FieldFilter on(String otherField) {
        return new FieldFilter(otherField, values, match, from, to, ranges, keepsMissing);
    }

    /** Whether it leaves the counts of its own facet alone. */
    public boolean isSelection() {
        return match == Match.ANY;
    }

    /** With no value and no bound, nothing is selected and nothing is narrowed. */
    public Filter toFilter() {
        if (values.isEmpty() && ranges.isEmpty() && from == null && to == null) {
            return Filter.everything();
        }
        Filter some = values.isEmpty() ? within() : new Filter.OneOf(field, values);
        Filter exists = new Filter.Exists(field);
        Filter present = switch (match) {
            case ANY -> some;
            case ALL ->
                values.isEmpty()
                        ? some
                        : new Filter.All(values.stream()
                                .<Filter>map(value -> new Filter.OneOf(field, List.of(value)))
                                .toList());
            case NONE -> new Filter.All(List.of(exists, new Filter.Not(some)));
        };
        return keepsMissing ? new Filter.Any(List.of(present, new Filter.Not(exists))) : present;
    }

    private Filter within() {
        if (ranges.isEmpty()) {
            return new Filter.Range(field, new Filter.Bound(from, true), new Filter.Bound(to, true));
        }
        List<Filter> buckets = ranges.stream()
                .<Filter>map(range -> new Filter.Range(
                        field, new Filter.Bound(range.from(), true), new Filter.Bound(range.to(), false)))
                .toList();
        return match == Match.ALL ? new Filter.All(buckets) : new Filter.Any(buckets);
    }
}
