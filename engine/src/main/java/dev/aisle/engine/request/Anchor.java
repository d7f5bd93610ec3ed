package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.ID;
import static dev.aisle.engine.input.ValueType.integer;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.request.dsl.Schedule;
import java.util.List;

/**
 * Puts a product beside the highest-ranked of some others.
 *
 * @param offset -1 is just before it, and 1 just after
 */
public record Anchor(String id, List<String> anchorIds, int offset, Schedule schedule) {
    private static final Property<String> PRODUCT_ID = Property.required("product_id", ID, "The product to move.");
    private static final Property<List<String>> ANCHOR_IDS =
            Property.required("anchor_ids", Filtering.IDS, "The products that it goes beside.");
    private static final Property<Integer> RELATIVE_POSITION = Property.of(
            "relative_position", integer(-100, 100), -1, "-1 is just before the highest anchor, and 1 just after.");

    static Anchor read(Input in) {
        return new Anchor(in.get(PRODUCT_ID), in.get(ANCHOR_IDS), in.get(RELATIVE_POSITION), Schedule.read(in));
    }
}
