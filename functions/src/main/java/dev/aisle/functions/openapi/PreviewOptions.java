package dev.aisle.functions.openapi;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.choice;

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
public record PreviewOptions(@Nullable Instant at, Rights as, Side of) {
    /** Whose rights the search has. */
    public enum Rights {
        CALLER,
        SHOPPER
    }

    /** Which settings it runs under. */
    public enum Side {
        DRAFT,
        PUBLISHED
    }

    private static final Property<Optional<Instant>> AT = Property.of(
            "at",
            STRING.readBy(in -> Optional.ofNullable(in.instant())),
            "The ISO 8601 time that schedules go by, in UTC unless it has an offset. Absent: now.");
    private static final Property<Rights> AS = Property.of(
            "as",
            choice(Rights.class),
            Rights.CALLER,
            "Whose rights the search has. A `shopper` neither sees nor matches private fields; an admin still gets `explain`.");
    private static final Property<Side> OF = Property.of(
            "of",
            choice(Side.class),
            Side.DRAFT,
            "The settings to search under. The `published` ones follow recovery mode, as searches do.");

    static final ValueType<PreviewOptions> TYPE =
            ValueType.object(in -> new PreviewOptions(in.get(AT).orElse(null), in.get(AS), in.get(OF)));

    /** Removes the options from a body. */
    public static PreviewOptions take(RequestBuilder request) {
        return request.take(TYPE.properties()).build(TYPE);
    }
}
