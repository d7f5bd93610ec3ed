package dev.aisle.engine.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.Traits;
import dev.aisle.engine.input.Input;
import java.util.List;

/**
 * What a request says of its shopper, beyond who they are.
 *
 * @param weight from 0, for none, to 5
 * @param visit interactions that are not in the log
 * @param cohort the traits of {@code user_cohort}
 * @param context the traits of {@code custom_context}
 */
public record Personalization(float weight, List<Interaction> visit, List<Long> cohort, List<Long> context) {
    private static final int MOST_INTERACTIONS = 100;

    static Personalization read(Input in) {
        return new Personalization(
                (float) in.get("personalization_weight").number(3, 0, 5),
                in.get("additional_interactions").list(MOST_INTERACTIONS, entry -> entry.object(Interaction::read)),
                Traits.ofPerson(anyObject(in.get("user_cohort"))),
                Traits.ofContext(anyObject(in.get("custom_context"))));
    }

    private static JsonNode anyObject(Input in) {
        return in.object(Input::allowOthers).node();
    }
}
