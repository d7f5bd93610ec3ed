package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.number;
import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.request.dsl.Point;
import java.util.List;

/** The circles that hits must lie in, and those that boost them. */
public record Geo(List<Filter.Near> filters, List<Filter.Near> boosts) {
    private static final Property<Double> DISTANCE = Property.required("distance", number(0, 100_000), "The radius.");
    private static final ValueType<Filter.Near> CIRCLE = object(in -> new Filter.Near(Point.read(in), in.get(DISTANCE)))
            .checkedBy((circle, in) -> circle.origin().check(in))
            .checkedBy((circle, in) -> in.check(DISTANCE, circle.distance()))
            .named("Circle", "All within a distance of a place.");
    private static final Property<List<Filter.Near>> FILTER =
            Property.of("filter", list(20, CIRCLE), "A hit lies in all of them.");
    private static final Property<List<Filter.Near>> BOOST =
            Property.of("boost", FILTER.type(), "Hits within them come first.");

    static final ValueType<Geo> TYPE = object(in -> new Geo(in.get(FILTER), in.get(BOOST)))
            .checkedBy((geo, in) -> in.check(FILTER, geo.filters))
            .checkedBy((geo, in) -> in.check(BOOST, geo.boosts));
}
