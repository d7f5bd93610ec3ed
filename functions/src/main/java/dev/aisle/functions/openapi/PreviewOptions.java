package dev.aisle.functions.openapi;

import static dev.aisle.engine.input.ValueType.STRING;

import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.input.ValueType;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a preview takes besides a search's fields.
 *
 * @param at null for now
 */
public record PreviewOptions(@Nullable Instant at) {
    private static final Property<Optional<Instant>> AT = Property.of(
            "at",
            STRING.readBy(in -> Optional.ofNullable(in.instant())),
            "The ISO 8601 time that schedules go by, in UTC unless it has an offset. Absent: now.");

    static final ValueType<PreviewOptions> TYPE =
            ValueType.object(in -> new PreviewOptions(in.get(AT).orElse(null)));

    /** Removes the options from a body. */
    public static PreviewOptions take(RequestBuilder request) {
        return request.take(TYPE.properties()).build(TYPE);
    }
}
