package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.integer;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.object;
import static dev.aisle.engine.input.ValueType.wrapper;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import java.util.List;
import java.util.Map;

/**
 * What a search asks of the positions in its list, beyond the order.
 *
 * @param distances for each field, how many other hits should stand between two with the same value
 */
public record Placement(Map<String, Integer> distances, List<Anchor> anchors, List<String> contextKeywords) {
    private static final Property<Integer> MINIMUM_DISTANCE = Property.of(
            "minimum_distance", integer(0, 100), 1, "How many other hits stand between two with one value.");

    public static final Property<Map<String, Integer>> DIVERSIFICATION = Property.of(
            "diversification", map(10, wrapper(MINIMUM_DISTANCE)), "Spreads the values of each field named.");
    static final Property<List<Anchor>> ANCHORING_SETTINGS =
            Property.of("anchoring_settings", list(50, object(Anchor::read)), "Puts products beside others.");
    public static final Property<List<String>> CONTEXT_KEYWORDS =
            Property.of("context_keywords", list(20, TextQuery.TEXT), "Words that lift hits and filter none.");

    static Placement read(Input in) {
        return new Placement(in.get(DIVERSIFICATION), in.get(ANCHORING_SETTINGS), in.get(CONTEXT_KEYWORDS));
    }
}
