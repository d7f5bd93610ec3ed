package dev.aisle.store.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of a stored JSON object. Asking for one that is absent or mistyped is an {@link IllegalArgumentException}. */
public record DocumentFields(JsonNode object) {

    /** Whether the field is there at all, even as null. */
    public boolean has(String name) {
        return object.has(name);
    }

    public String text(String name) {
        return field(name, JsonNode::isTextual, "text").textValue();
    }

    /** Text that may be absent or null. */
    public @Nullable String textOrNull(String name) {
        return object.hasNonNull(name) ? text(name) : null;
    }

    /** One of an enum's constants, spelled in lower case. */
    public <E extends Enum<E>> E constant(String name, Class<E> type) {
        return Enum.valueOf(type, text(name).toUpperCase(Locale.ROOT));
    }

    public long number(String name) {
        Predicate<JsonNode> isWhole = value -> value.isIntegralNumber() && value.canConvertToLong();
        return field(name, isWhole.and(value -> value.longValue() >= 0), "a whole number")
                .longValue();
    }

    public int count(String name) {
        return field(name, value -> value.isInt() && value.intValue() >= 0, "a count")
                .intValue();
    }

    public Instant instant(String name) {
        return Instant.parse(text(name));
    }

    /** A value of any type, uninterpreted. */
    public JsonNode json(String name) {
        return field(name, value -> !value.isMissingNode(), "present");
    }

    /** Parses a nested object that may be absent. */
    public <T> Optional<T> optional(String name, Function<DocumentFields, T> parser) {
        return object.hasNonNull(name)
                ? Optional.of(parser.apply(new DocumentFields(object.path(name))))
                : Optional.empty();
    }

    /** Parses a list of objects. */
    public <T> List<T> list(String name, Function<DocumentFields, T> parser) {
        return values(name).stream().map(DocumentFields::new).map(parser).toList();
    }

    private JsonNode field(String name, Predicate<JsonNode> fits, String expected) {
        JsonNode value = object.path(name);
        if (!fits.test(value)) {
            throw new IllegalArgumentException(name + " must be " + expected);
        }
        return value;
    }

    /** A boolean that is false when absent. */
    public boolean flag(String name) {
        return object.has(name)
                && field(name, JsonNode::isBoolean, "true or false").booleanValue();
    }

    /** An object of texts. Empty if it is absent. */
    public Map<String, String> texts(String name) {
        var members = new DocumentFields(object.path(name));
        return members.object
                .propertyStream()
                .collect(Collectors.toMap(Map.Entry::getKey, member -> members.text(member.getKey())));
    }

    /** A list of values of any type, uninterpreted. */
    public List<JsonNode> values(String name) {
        return field(name, JsonNode::isArray, "a list").valueStream().toList();
    }
}
