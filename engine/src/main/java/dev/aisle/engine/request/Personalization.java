package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.number;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.Traits;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.List;

/** What a request says of its shopper, beyond who they are. The cohort and the context are hashed {@link Traits}. */
public record Personalization(float weight, List<Interaction> visit, List<Long> cohort, List<Long> context) {
    private static final ValueType<JsonNode> ANY_OBJECT =
            ValueType.of("object", in -> in.object(Input::allowOthers).node()).with("additionalProperties", true);

    public static final Property<Double> PERSONALIZATION_WEIGHT = Property.of(
            "personalization_weight", number(0, 5), 3.0, "How much the shopper's profile counts; 0 is not at all.");
    public static final Property<List<Interaction>> ADDITIONAL_INTERACTIONS = Property.of(
            "additional_interactions",
            list(100, object(Interaction::read).with("title", "Interaction")),
            "Interactions of this visit that are not in the log.");
    public static final Property<JsonNode> USER_COHORT =
            Property.of("user_cohort", ANY_OBJECT, "Attributes of the shopper, which choose cohorts.");
    public static final Property<JsonNode> CUSTOM_CONTEXT =
            Property.of("custom_context", ANY_OBJECT, "Attributes of the visit.");

    static Personalization read(Input in) {
        return new Personalization(
                in.get(PERSONALIZATION_WEIGHT).floatValue(),
                in.get(ADDITIONAL_INTERACTIONS),
                Traits.ofPerson(in.get(USER_COHORT)),
                Traits.ofContext(in.get(CUSTOM_CONTEXT)));
    }
}
