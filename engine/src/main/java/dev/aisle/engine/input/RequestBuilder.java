package dev.aisle.engine.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Builds a request from typed values, alone or laid over a native body. The values go through the same reader as JSON
 * does, so they get the same defaults, limits and faults. For one thread.
 *
 * {@snippet :
 * new RequestBuilder().set(TextQuery.Q, "tent").set(Page.ROWS, 5).build(SearchRequest.TYPE)
 * }
 */
public final class RequestBuilder {
    private final ObjectNode body;
    private final Map<String, Overlay<?>> overlays = new HashMap<>();

    /** Gives a property's value from what the body holds in its place. */
    record Overlay<T>(Property<T> property, Function<Input, T> value) {
        @SuppressWarnings("unchecked") // The same property has the same type.
        <U> Function<Input, U> valueOf(Property<U> wanted) {
            if (!wanted.equals(property)) {
                throw new IllegalArgumentException(property.name() + " was set as a property of another request");
            }
            return (Function<Input, U>) value;
        }
    }

    public RequestBuilder() {
        this(Json.MAPPER.createObjectNode());
    }

    /** The body is not copied, and is read only by {@link #build}. */
    public RequestBuilder(ObjectNode body) {
        this.body = body;
    }

    /** Whether the property has been set, or the body gives it. */
    public boolean has(Property<?> property) {
        return overlays.containsKey(property.name()) || body.hasNonNull(property.name());
    }

    /** Replaces whatever the body gives. */
    public <T> RequestBuilder set(Property<T> property, T value) {
        return readWith(property, _ -> value);
    }

    /** Reads the body's member with another reader, for a dialect that writes this property in a form of its own. */
    public <T> RequestBuilder readWith(Property<T> property, Function<Input, T> reader) {
        overlays.put(property.name(), new Overlay<>(property, reader));
        return this;
    }

    public <T> RequestBuilder setIfAbsent(Property<T> property, T value) {
        return has(property) ? this : set(property, value);
    }

    /** Changes the value that was set, or else the body's, or else the type's blank, such as an empty list. */
    public <T> RequestBuilder update(Property<T> property, UnaryOperator<T> change) {
        Overlay<?> earlier = overlays.get(property.name());
        Function<Input, T> value = earlier == null ? property.type().reader() : earlier.valueOf(property);
        return readWith(property, value.andThen(change));
    }

    public <T> RequestBuilder add(Property<List<T>> property, T item) {
        return update(
                property, list -> Stream.concat(list.stream(), Stream.of(item)).toList());
    }

    /** Moves properties that the engine does not read, such as the index's name, to a builder of their own. */
    public RequestBuilder take(List<? extends Property<?>> properties) {
        var taken = new RequestBuilder();
        for (Property<?> property : properties) {
            String name = property.name();
            if (body.has(name)) {
                taken.body.set(name, body.remove(name));
            }
            if (overlays.containsKey(name)) {
                taken.overlays.put(name, overlays.remove(name));
            }
        }
        return taken;
    }

    /** Throws {@link InvalidInputException} with every fault of the body and the values. */
    public <R> R build(ValueType<R> request) {
        return Input.read(body, "body", overlays, request.reader());
    }
}
