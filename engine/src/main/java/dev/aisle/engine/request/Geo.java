package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.request.dsl.Point;
import java.util.List;

/** The circles that hits must lie in, and those that lift them. */
public record Geo(List<Filter.Near> filters, List<Filter.Near> boosts) {
    private static final int MOST = 20;

    static Geo read(Input in) {
        return new Geo(circles(in.get("filter")), circles(in.get("boost")));
    }

    private static List<Filter.Near> circles(Input list) {
        return list.list(
                MOST,
                entry -> entry.object(in -> new Filter.Near(
                        Point.read(in), in.get("distance").required().number(0, 0, 100_000))));
    }
}
