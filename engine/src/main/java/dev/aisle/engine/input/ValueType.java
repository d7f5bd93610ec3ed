package dev.aisle.engine.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A kind of value with its limits, such as a whole number from 0 to 1,000. Each factory states a limit once, and gives
 * it to all three components. Immutable.
 *
 * @param reader reads the value from JSON. For an absent or faulty one it gives a blank, such as an empty list
 * @param checker holds a value that was built in code to the same limits, with the same faults
 * @param schema the keywords of its JSON Schema, in which a nested schema stands as a {@code ValueType}
 */
public record ValueType<T>(Function<Input, T> reader, BiConsumer<T, Input> checker, Map<String, Object> schema) {
    public static final ValueType<String> STRING = of("string", in -> in.string(""));
    public static final ValueType<Boolean> BOOLEAN = of("boolean", in -> in.bool(false));
    public static final ValueType<String> ID =
            of(List.of("string", "integer"), Input::id).named("Id", "An id. A whole number stands for its digits.");

    /** A type without limits. {@code jsonType} is one of JSON Schema's type names, or a list of them. */
    public static <T> ValueType<T> of(Object jsonType, Function<Input, T> reader) {
        return new ValueType<>(reader, (_, _) -> {}, Map.of("type", jsonType));
    }

    public static ValueType<String> text(int longest) {
        return of("string", in -> in.text(longest))
                .checkedBy((text, in) -> in.checkLength(text, longest))
                .with("maxLength", longest);
    }

    public static ValueType<Integer> integer(int least, int most) {
        return between(least, most, of("integer", in -> in.integer(least, least, most)));
    }

    public static ValueType<Double> number(int least, int most) {
        return between(least, most, of("number", in -> in.number(least, least, most)));
    }

    /** One of an enum's constants, spelled in lower case. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> choices) {
        List<E> constants = List.of(choices.getEnumConstants());
        return of("string", in -> in.choice(constants.getFirst())).with("enum", constants);
    }

    public static <T> ValueType<List<T>> list(int most, ValueType<T> item) {
        return of("array", in -> in.list(most, item.reader))
                .checkedBy((list, in) -> in.checkEach(list, most, item.checker))
                .with("items", item)
                .with("maxItems", most);
    }

    /** An object whose member names are data. */
    public static <T> ValueType<Map<String, T>> map(int most, ValueType<T> value) {
        return of("object", in -> in.map(most, value.reader))
                .checkedBy((map, in) -> in.checkEach(map, most, value.checker))
                .with("additionalProperties", value)
                .with("maxProperties", most);
    }

    /** An object with the properties that {@code reader} asks for. It must ask for each, whatever the others hold. */
    public static <T> ValueType<T> object(Function<Input, T> reader) {
        return of("object", in -> in.object(reader)).with("additionalProperties", false);
    }

    /** An object that only wraps one property. */
    public static <T> ValueType<T> wrapper(Property<T> only) {
        return object(in -> in.get(only)).checkedBy((value, in) -> in.check(only, value));
    }

    /** This type, or a string that is short for a value of it. */
    public ValueType<T> orString(Function<Input, T> shorthand) {
        return new ValueType<>(
                in -> (in.node().isTextual() ? shorthand : reader).apply(in),
                checker,
                Map.of("oneOf", List.of(STRING, this)));
    }

    /** This type where {@code null} is a fault, for the values of a map. */
    public ValueType<T> nonNull() {
        return new ValueType<>(in -> reader.apply(in.required()), checker, schema);
    }

    /** The same schema with another reader, which parses the value further or adds rules of its own. */
    public <U> ValueType<U> readBy(Function<Input, U> otherReader) {
        return new ValueType<>(otherReader, (_, _) -> {}, schema);
    }

    /** The same JSON as another Java type. */
    public <U> ValueType<U> convert(Function<T, U> to, Function<U, T> from) {
        return new ValueType<>(reader.andThen(to), (value, in) -> checker.accept(from.apply(value), in), schema);
    }

    /** Adds a check for values that are built in code. */
    public ValueType<T> checkedBy(BiConsumer<T, Input> check) {
        return new ValueType<>(reader, checker.andThen(check), schema);
    }

    /** Adds a rule that holds for parsed and built values alike. */
    public ValueType<T> constrainedBy(BiConsumer<T, Input> rule) {
        Function<Input, T> constrained = in -> {
            T value = reader.apply(in);
            rule.accept(value, in);
            return value;
        };
        return new ValueType<>(constrained, checker.andThen(rule), schema);
    }

    /** Gives the schema a name, under which OpenAPI lists it once and generated clients know it. */
    public ValueType<T> named(String name, String description) {
        return with("title", name).with("description", description);
    }

    /** Adds a keyword to the schema. It only informs: the reader must enforce it. */
    public ValueType<T> with(String keyword, Object value) {
        var keywords = new LinkedHashMap<>(schema);
        keywords.put(keyword, value);
        return new ValueType<>(reader, checker, keywords);
    }

    /** Reads a document of this type, which faults call {@code name}. Throws {@link InvalidInputException}. */
    public T parse(JsonNode document, String name) {
        return Input.read(document, name, Map.of(), reader);
    }

    /** An object's properties, found by letting its reader read an empty one. So there is no list to keep in step. */
    public List<Property<?>> properties() {
        return Input.propertiesAskedBy(reader);
    }

    private static <N extends Number> ValueType<N> between(int least, int most, ValueType<N> type) {
        ValueType<N> checked = type.checkedBy((value, in) -> in.checkRange(value.doubleValue(), least, most))
                .with("minimum", least);
        return most == Integer.MAX_VALUE ? checked : checked.with("maximum", most);
    }
}
