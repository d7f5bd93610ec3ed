package dev.aisle.engine.request.dsl;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A facet that is asked for: a field's name, or an object with options.
 *
 * @param where the part of the request or the settings that holds it, which a fault names
 * @param name what to show for the field, if not its own name
 * @param type null if the field decides
 * @param query the beginnings of words that a value must hold, or blank
 * @param stats whether a term facet also sums up its numbers
 */
public record FacetSpec(
        String where,
        String field,
        @Nullable String name,
        @Nullable Type type,
        int size,
        @Nullable ValuePattern include,
        String query,
        List<Bucket> ranges,
        Order order,
        boolean stats) {
    /** As the field: every field that is worth counting. */
    public static final String EVERY_FIELD = "*";

    public static final int MOST_VALUES = 1000;

    public static final int MOST_FACETS = 100;
    private static final int MOST_RANGES = 100;
    private static final int LONGEST_TEXT = 256;
    private static final int DEFAULT_SIZE = 10;

    /** How a field is summed up. */
    public enum Type {
        TERM,
        RANGE,
        TREE
    }

    /** Which values a term facet lists first. */
    public enum Order {
        COUNT,
        VALUE
    }

    /** The values from {@code from} up to but without {@code to}. An end that is null is open. */
    public record Bucket(@Nullable JsonNode from, @Nullable JsonNode to) {
        static List<Bucket> readAll(Input ranges) {
            return ranges.list(MOST_RANGES, range -> range.object(Bucket::read));
        }

        private static Bucket read(Input in) {
            return new Bucket(bound(in.get("from")), bound(in.get("to")));
        }

        private static @Nullable JsonNode bound(Input in) {
            return in.isPresent() ? FieldFilter.scalar(in) : null;
        }
    }

    public boolean isEveryField() {
        return field.equals(EVERY_FIELD);
    }

    /** The same options for another field. */
    public FacetSpec on(String otherField) {
        return new FacetSpec(where, otherField, null, type, size, include, query, ranges, order, stats);
    }

    public static List<FacetSpec> readAll(Input facets) {
        List<FacetSpec> specs = facets.list(
                MOST_FACETS,
                in -> in.node().isTextual()
                        ? new FacetSpec(
                                in.path(),
                                in.string(""),
                                null,
                                null,
                                DEFAULT_SIZE,
                                null,
                                "",
                                List.of(),
                                Order.COUNT,
                                false)
                        : in.object(FacetSpec::read));
        if (specs.stream().filter(FacetSpec::isEveryField).count() > 1) {
            facets.fault("may hold \"*\" only once");
        }
        return specs;
    }

    private static FacetSpec read(Input in) {
        Input name = in.get("name");
        ValuePattern include = ValuePattern.read(in.get("include"));
        String query = in.get("query").text(LONGEST_TEXT);
        List<Bucket> ranges = Bucket.readAll(in.get("ranges"));
        Order order = in.get("order").choice(Order.COUNT);
        boolean stats = in.get("stats").bool(false);
        Type type =
                readType(in, include != null || !query.isBlank() || order != Order.COUNT || stats, !ranges.isEmpty());
        if (type == Type.TREE && (order != Order.COUNT || stats)) {
            in.fault("a tree takes no order or stats; remove them, or use the type term");
        }
        return new FacetSpec(
                in.path(),
                in.get("field").required().string(""),
                name.isPresent() ? name.text(LONGEST_TEXT) : null,
                type,
                in.get("size").integer(DEFAULT_SIZE, 0, MOST_VALUES),
                include,
                query,
                ranges,
                order,
                stats);
    }

    /** An option that only some types have stands for the type, where none is given. */
    private static @Nullable Type readType(Input in, boolean choosesValues, boolean hasRanges) {
        Input given = in.get("type");
        Type type = given.choice(hasRanges ? Type.RANGE : Type.TERM);
        if (type == Type.RANGE && choosesValues) {
            in.fault(
                    "a range facet lists no values, so it takes no include, query, order or stats; remove them, or use the type term");
        } else if (type != Type.RANGE && hasRanges) {
            in.fault("only a range facet takes ranges; remove them, or use the type range");
        }
        return given.isPresent() || choosesValues || hasRanges ? type : null;
    }
}
