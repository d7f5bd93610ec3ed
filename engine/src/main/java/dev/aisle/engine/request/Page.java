package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.integer;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;

/** The slice of the hits to return. */
public record Page(int start, int rows) {
    public static final int MOST_ROWS = 1000;
    public static final int DEEPEST = 10_000;

    public static final Property<Integer> START =
            Property.of("start", integer(0, DEEPEST), 0, "How many hits to skip. With `rows`, at most 10,000.");
    public static final Property<Integer> ROWS =
            Property.of("rows", integer(0, MOST_ROWS), 20, "The size of the page.");

    static Page read(Input in) {
        Page page = new Page(in.get(START), in.get(ROWS));
        if (page.end() > DEEPEST) {
            in.at(START).fault("start + rows must be at most " + DEEPEST + "; narrow the search");
        }
        return page;
    }

    public int end() {
        return start + rows;
    }
}
