package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.integer;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.object;
import static dev.aisle.engine.input.ValueType.wrapper;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.request.dsl.BoostRule;
import java.util.List;
import java.util.Map;

/**
 * What a search asks of the positions in its list, beyond the order.
 *
 * @param distances for each field, how many other hits should stand between two with the same value
 * @param kept ids of products that the shopper has seen, and the positions at which they stay
 */
public record Placement(
        Map<String, Integer> distances, List<Anchor> anchors, List<String> contextKeywords, Map<String, Integer> kept) {
    private static final Property<Integer> MINIMUM_DISTANCE = Property.of(
            "minimum_distance", integer(0, 100), 1, "How many other hits stand between two with one value.");

    public static final Property<Map<String, Integer>> DIVERSIFICATION = Property.of(
            "diversification", map(10, wrapper(MINIMUM_DISTANCE)), "Spreads the values of each field named.");
    static final Property<List<Anchor>> ANCHORING_SETTINGS =
            Property.of("anchoring_settings", list(50, object(Anchor::read)), "Puts products beside others.");
    public static final Property<List<String>> CONTEXT_KEYWORDS =
            Property.of("context_keywords", list(20, TextQuery.TEXT), "Words that lift hits and filter none.");

    public static final Property<Map<String, Integer>> KEEP_POSITIONS = Property.of(
            "keep_positions",
            map(1000, BoostRule.POSITION.nonNull()),
            "Ids of hits and their positions, from 0. Those products stay there while they are hits.");

    static Placement read(Input in) {
        return new Placement(
                in.get(DIVERSIFICATION), in.get(ANCHORING_SETTINGS), in.get(CONTEXT_KEYWORDS), in.get(KEEP_POSITIONS));
    }
}
