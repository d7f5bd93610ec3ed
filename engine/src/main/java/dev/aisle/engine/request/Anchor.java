package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.dsl.Schedule;
import java.util.List;

/**
 * Puts a product beside the highest-ranked of some others.
 *
 * @param offset -1 is just before it, and 1 just after
 */
public record Anchor(String id, List<String> anchorIds, int offset, Schedule schedule) {
    private static final int MOST = 50;
    private static final int FARTHEST = 100;

    static List<Anchor> readAll(Input list) {
        return list.list(
                MOST,
                entry -> entry.object(in -> new Anchor(
                        in.get("product_id").required().id(),
                        in.get("anchor_ids").required().list(Filtering.MOST_IDS, Input::id),
                        in.get("relative_position").integer(-1, -FARTHEST, FARTHEST),
                        Schedule.read(in))));
    }
}
