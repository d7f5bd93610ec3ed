package dev.aisle.engine.request.dsl;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.integer;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;
import static dev.aisle.engine.input.ValueType.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A facet that is asked for: a field's name, or an object with options.
 *
 * @param where the part of the request or the settings that holds it, which a fault names
 * @param type null if the field decides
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
    /** In place of a field's name, asks for a facet on every field that suits one. */
    public static final String EVERY_FIELD = "*";

    public static final int MOST_VALUES = 1000;

    public static final int MOST_FACETS = 100;
    public static final int DEFAULT_SIZE = 10;
    private static final String RANGE_LISTS_NO_VALUES =
            "a range facet lists no values, so it takes no include, query, order or stats; remove them, or use the type term";

    public static final Property<String> FIELD =
            Property.required("field", STRING, "A field, a level such as `categories.lvl1`, or `*` for every field.");
    private static final Property<String> NAME = Property.of("name", text(256), "What to show for the field.");
    private static final Property<Type> TYPE = Property.of(
            "type",
            choice(Type.class),
            "The default is `range` for numbers and times, and else `term`. `tree` is for `categories`.");
    public static final Property<Integer> SIZE = Property.of(
            "size", integer(0, MOST_VALUES), DEFAULT_SIZE, "How many values to list; in a tree, under each parent.");
    public static final Property<Optional<ValuePattern>> INCLUDE =
            Property.of("include", ValuePattern.TYPE, "Only values that this pattern, in RE2's syntax, matches whole.");
    public static final Property<String> QUERY =
            Property.of("query", text(256), "Only values in which each of these words begins a word.");
    private static final Property<List<Bucket>> RANGES = Property.of("ranges", Bucket.LIST, "Each is counted.");
    private static final Property<Order> ORDER = Property.of(
            "order",
            Order.TYPE,
            "Which values of a term facet come first: the commonest, which is the default; the least, with sizes from small to large; or those of a list, and then the commonest.");
    private static final Property<Boolean> STATS =
            Property.of("stats", BOOLEAN, false, "Whether a term facet also sums up its numbers.");

    private static final ValueType<FacetSpec> ENTRY = object(FacetSpec::read)
            .checkedBy(FacetSpec::check)
            .orString(in -> of(in.path(), in.string(""), null, DEFAULT_SIZE))
            .named("FacetRequest", "A field to count: its name, or an object with options.");

    public static final ValueType<List<FacetSpec>> LIST = list(MOST_FACETS, ENTRY)
            .constrainedBy((facets, in) -> {
                if (facets.stream().filter(FacetSpec::isEveryField).count() > 1) {
                    in.fault("may hold \"*\" only once");
                }
            });

    /** Whether a facet counts each value, ranges of values, or the category tree. */
    public enum Type {
        TERM,
        RANGE,
        TREE
    }

    /**
     * Which values a term facet lists first.
     *
     * @param first values that come before all others, in this order
     */
    public record Order(By by, List<JsonNode> first) {
        public static final Order COUNT = new Order(By.COUNT, List.of());
        public static final Order VALUE = new Order(By.VALUE, List.of());

        private static final ValueType<By> NAME = choice(By.class);
        private static final ValueType<List<JsonNode>> VALUES = list(MOST_VALUES, Filter.VALUE);
        private static final ValueType<Order> TYPE = new ValueType<>(
                in -> in.node().isArray()
                        ? new Order(By.COUNT, VALUES.reader().apply(in))
                        : new Order(NAME.reader().apply(in), List.of()),
                (order, in) -> VALUES.checker().accept(order.first, in),
                Map.of("oneOf", List.of(NAME, VALUES)));

        /** The order of the values that are not named. */
        public enum By {
            COUNT,
            VALUE
        }
    }

    /** The values from {@code from} up to but without {@code to}. An end that is null is open. */
    public record Bucket(@Nullable JsonNode from, @Nullable JsonNode to) {
        private static final Property<JsonNode> FROM = Property.of("from", Filter.VALUE, "Included.");
        private static final Property<JsonNode> TO = Property.of("to", FROM.type(), "Excluded.");

        static final ValueType<List<Bucket>> LIST = list(
                100,
                object(in -> new Bucket(in.find(FROM), in.find(TO)))
                        .checkedBy((bucket, in) -> in.check(FROM, bucket.from))
                        .checkedBy((bucket, in) -> in.check(TO, bucket.to))
                        .named("Bucket", "A range of values. Either end may be absent."));
    }

    /** A facet without further options. */
    public static FacetSpec of(String where, String field, @Nullable Type type, int size) {
        return new FacetSpec(where, field, null, type, size, null, "", List.of(), Order.COUNT, false);
    }

    public boolean isEveryField() {
        return field.equals(EVERY_FIELD);
    }

    /** The same options for another field. */
    public FacetSpec on(String otherField) {
        return new FacetSpec(where, otherField, null, type, size, include, query, ranges, order, stats);
    }

    private void check(Input in) {
        in.check(QUERY, query);
        in.check(ORDER, order);
        in.check(RANGES, ranges);
        if (type == Type.RANGE && (include != null || !query.isBlank() || !order.equals(Order.COUNT) || stats)) {
            in.fault(RANGE_LISTS_NO_VALUES);
        }
        in.check(NAME, name);
        in.check(SIZE, size);
    }

    private static FacetSpec read(Input in) {
        ValuePattern include = in.get(INCLUDE).orElse(null);
        String query = in.get(QUERY);
        List<Bucket> ranges = in.get(RANGES);
        Order order = in.get(ORDER, Order.COUNT);
        boolean stats = in.get(STATS);
        Type type = readType(
                in, include != null || !query.isBlank() || !order.equals(Order.COUNT) || stats, !ranges.isEmpty());
        if (type == Type.TREE && (!order.equals(Order.COUNT) || stats)) {
            in.fault("a tree takes no order or stats; remove them, or use the type term");
        }
        return new FacetSpec(
                in.path(), in.get(FIELD), in.find(NAME), type, in.get(SIZE), include, query, ranges, order, stats);
    }

    /** Where no type is given, the options imply one: ranges make a range facet, and a query a term facet. */
    private static @Nullable Type readType(Input in, boolean choosesValues, boolean hasRanges) {
        Type type = in.get(TYPE, hasRanges ? Type.RANGE : Type.TERM);
        if (type == Type.RANGE && choosesValues) {
            in.fault(RANGE_LISTS_NO_VALUES);
        } else if (type != Type.RANGE && hasRanges) {
            in.fault("only a range facet takes ranges; remove them, or use the type range");
        }
        return in.has(TYPE) || choosesValues || hasRanges ? type : null;
    }
}
