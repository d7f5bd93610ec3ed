package dev.aisle.engine.request.dsl;

import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code filters}: values, a range, or buckets like those of a facet.
 *
 * @param groupsSpellings whether each value stands for all its spellings
 */
public record FieldFilter(
        String field,
        List<JsonNode> values,
        Match match,
        @Nullable JsonNode from,
        @Nullable JsonNode to,
        List<FacetSpec.Bucket> ranges,
        boolean keepsMissing,
        boolean groupsSpellings) {
    private static final String RANGES_STAND_ALONE = "takes either ranges or another condition";

    private static final Property<List<JsonNode>> VALUES =
            Property.of("values", list(1024, Filter.VALUE), "Compared without case or outer spaces.");
    private static final Property<Match> MATCH =
            Property.of("match", choice(Match.class), Match.ANY, "How many of the values a variant must have.");
    private static final Property<JsonNode> FROM = Property.of("from", Filter.VALUE, "The least value.");
    private static final Property<JsonNode> TO = Property.of("to", Filter.VALUE, "The greatest value.");
    private static final Property<List<FacetSpec.Bucket>> RANGES =
            Property.of("ranges", FacetSpec.Bucket.LIST, "In place of values.");
    private static final Property<Missing> MISSING = Property.of(
            "missing",
            choice(Missing.class),
            "Whether a record without the field is kept. The default is `ignore`, and `match` under `none`.");

    /** The value of an entry. Its field is the entry's name, which {@link #on} adds. */
    public static final ValueType<FieldFilter> TYPE = object(FieldFilter::read)
            .checkedBy(FieldFilter::check)
            .named(
                    "Filter",
                    "Values, a range that includes both ends, or buckets. An `any` or range filter on a faceted field leaves that facet's counts alone.");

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

    /** A filter that takes its values as they are spelled. */
    public FieldFilter(
            String field,
            List<JsonNode> values,
            Match match,
            @Nullable JsonNode from,
            @Nullable JsonNode to,
            List<FacetSpec.Bucket> ranges,
            boolean keepsMissing) {
        this(field, values, match, from, to, ranges, keepsMissing, false);
    }

    private static FieldFilter read(Input in) {
        boolean hasBound = in.has(FROM) || in.has(TO);
        if (in.has(VALUES) && hasBound) {
            in.fault("takes either values or from and to");
        }
        List<FacetSpec.Bucket> ranges = in.get(RANGES);
        if (!ranges.isEmpty() && (!in.at(VALUES).node().isEmpty() || hasBound)) {
            in.fault(RANGES_STAND_ALONE);
        }
        Match match = in.get(MATCH);
        return new FieldFilter(
                "",
                in.get(VALUES),
                match,
                in.find(FROM),
                in.find(TO),
                ranges,
                in.get(MISSING, match == Match.NONE ? Missing.MATCH : Missing.IGNORE) == Missing.MATCH);
    }

    private void check(Input in) {
        in.check(RANGES, ranges);
        if (!ranges.isEmpty() && (!values.isEmpty() || from != null || to != null)) {
            in.fault(RANGES_STAND_ALONE);
        }
        in.check(VALUES, values);
        in.check(FROM, from);
        in.check(TO, to);
    }

    public FieldFilter on(String otherField) {
        return new FieldFilter(otherField, values, match, from, to, ranges, keepsMissing, groupsSpellings);
    }

    public FieldFilter inAnySpelling() {
        return new FieldFilter(field, values, match, from, to, ranges, keepsMissing, true);
    }

    /** Whether this is a multi-select filter, which does not narrow the counts of the facet on its own field. */
    public boolean isSelection() {
        return match == Match.ANY;
    }

    /** Whether it has bounds or buckets, rather than values. */
    public boolean isRange() {
        return from != null || to != null || !ranges.isEmpty();
    }

    /** The condition. An entry with no value and no bound is met by every variant. */
    public Filter toFilter() {
        if (values.isEmpty() && !isRange()) {
            return Filter.everything();
        }
        Filter some = values.isEmpty() ? within() : oneOf(values);
        Filter exists = new Filter.Exists(CategoryLevels.isCategories(field) ? StandardField.CATEGORIES.key() : field);
        Filter present = switch (match) {
            case ANY -> some;
            case ALL ->
                values.isEmpty()
                        ? some
                        : new Filter.All(values.stream()
                                .map(value -> oneOf(List.of(value)))
                                .toList());
            case NONE -> new Filter.All(List.of(exists, new Filter.Not(some)));
        };
        return keepsMissing ? new Filter.Any(List.of(present, new Filter.Not(exists))) : present;
    }

    private Filter oneOf(List<JsonNode> some) {
        if (groupsSpellings) {
            return new Filter.AnySpelling(field, some);
        }
        OptionalInt level = CategoryLevels.of(field);
        return level.isEmpty()
                ? new Filter.OneOf(field, some)
                : Filter.anyOf(some.stream()
                        .map(path -> CategoryLevels.condition(level.getAsInt(), path.asText()))
                        .toList());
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
