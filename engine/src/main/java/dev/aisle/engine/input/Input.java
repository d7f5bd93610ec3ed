package dev.aisle.engine.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place in a JSON document. Reading a value of the wrong kind records a fault and gives a fallback, so that one pass
 * finds every fault; {@link #read} throws them together. An absent value and {@code null} are the same. Not
 * thread-safe.
 */
public final class Input {
    private static final int MOST_FAULTS = 20;

    private final JsonNode node;
    private final String path;
    private final List<Fault> faults;
    private final List<String> asked = new ArrayList<>();

    private Map<String, RequestBuilder.Overlay<?>> overlays = Map.of();
    private @Nullable Map<String, Property<?>> recorded;
    private boolean othersAllowed;

    private Input(JsonNode node, String path, List<Fault> faults) {
        this.node = node;
        this.path = path;
        this.faults = faults;
    }

    /** Reads a whole document, which must be an object. {@code name} is what a fault calls the document itself. */
    public static <T> T read(JsonNode document, String name, Function<Input, T> reader) {
        return read(document, name, Map.of(), in -> in.object(reader));
    }

    static <T> T read(
            JsonNode document,
            String name,
            Map<String, RequestBuilder.Overlay<?>> overlays,
            Function<Input, T> reader) {
        if (!document.isObject()) {
            throw new InvalidInputException(name, "must be a JSON object");
        }
        var in = new Input(document, "", new ArrayList<>());
        in.overlays = overlays;
        T value = reader.apply(in);
        if (!in.asked.containsAll(overlays.keySet())) {
            throw new IllegalArgumentException("one of " + overlays.keySet() + " is a property of another request");
        }
        if (!in.faults.isEmpty()) {
            throw new InvalidInputException(in.faults);
        }
        return value;
    }

    static List<Property<?>> propertiesAskedBy(Function<Input, ?> reader) {
        var in = new Input(MissingNode.getInstance(), "", new ArrayList<>());
        Map<String, Property<?>> properties = new LinkedHashMap<>();
        in.recorded = properties;
        var _ = reader.apply(in);
        return List.copyOf(properties.values());
    }

    public JsonNode node() {
        return node;
    }

    public String path() {
        return path;
    }

    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    public void fault(String problem) {
        add(new Fault(path, problem));
    }

    /** The member of this object with that name. Asking for it is what makes it a known field. */
    public Input get(String name) {
        asked.add(name);
        return member(name);
    }

    /** The property's value. An absent or faulty one gives the default, or else the blank of its type. */
    public <T> T get(Property<T> property) {
        return property.byDefault() == null ? read(property) : get(property, property.byDefault());
    }

    /** The same, with a default that depends on other properties. */
    public <T> T get(Property<T> property, T byDefault) {
        int faultsBefore = faults.size();
        T value = find(property);
        return value == null || faults.size() > faultsBefore ? byDefault : value;
    }

    /** The property's value, or null if it is absent. */
    public <T> @Nullable T find(Property<T> property) {
        return has(property) ? read(property) : null;
    }

    public boolean has(Property<?> property) {
        ask(property);
        return node.hasNonNull(property.name()) || overlays.containsKey(property.name());
    }

    /** The property's place in the JSON, for a fault that involves other properties too. */
    public Input at(Property<?> property) {
        ask(property);
        return member(property.name());
    }

    /** Holds one part of a value that was built in code to the limits of its property. */
    public <T> void check(Property<T> property, @Nullable T value) {
        if (value != null) {
            property.type().checker().accept(value, member(property.name()));
        }
    }

    public Input required() {
        if (!isPresent()) {
            fault("is required");
        }
        return this;
    }

    /** Reads an object; any member that {@code reader} did not ask for is a fault. An absent object reads as empty. */
    public <T> T object(Function<Input, T> reader) {
        if (isPresent() && !node.isObject()) {
            fault("must be an object");
            return reader.apply(new Input(MissingNode.getInstance(), path, new ArrayList<>()));
        }
        T value = reader.apply(this);
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            if (!othersAllowed && !asked.contains(member.getKey()) && faults.size() < MOST_FAULTS) {
                member(member.getKey()).fault("is not a known field" + Names.suggestion(member.getKey(), asked));
            }
        }
        return value;
    }

    /** Reads an object whose member names are data, in their order. */
    public <T> Map<String, T> map(int limit, Function<Input, T> reader) {
        if (!is(node.isObject(), "an object") || !checkSize(node.size(), limit)) {
            return Map.of();
        }
        Map<String, T> values = new LinkedHashMap<>();
        node.properties().forEach(member -> values.put(member.getKey(), reader.apply(member(member.getKey()))));
        return Collections.unmodifiableMap(values);
    }

    public <T> List<T> list(int limit, Function<Input, T> reader) {
        if (!is(node.isArray(), "a list") || !checkSize(node.size(), limit)) {
            return List.of();
        }
        List<T> values = new ArrayList<>(node.size());
        for (int i = 0; i < node.size(); i++) {
            values.add(reader.apply(element(i).required()));
        }
        return Collections.unmodifiableList(values);
    }

    public List<String> strings(int limit) {
        return list(limit, element -> element.string(""));
    }

    public @Nullable String string() {
        return isPresent() ? string("") : null;
    }

    public String string(String fallback) {
        return is(node.isTextual(), "a string") ? node.textValue() : fallback;
    }

    /** A string of at most {@code limit} characters. An absent or longer one reads as empty. */
    public String text(int limit) {
        String text = string("");
        return checkLength(text, limit) ? text : "";
    }

    /** An identifier, which clients send as a string or as a whole number. */
    public String id() {
        return node.isIntegralNumber() ? node.asText() : string("");
    }

    public @Nullable Boolean bool() {
        return isPresent() ? bool(false) : null;
    }

    public boolean bool(boolean fallback) {
        return is(node.isBoolean(), "true or false") ? node.booleanValue() : fallback;
    }

    public int integer(int fallback, int least, int most) {
        if (!is(node.isNumber() && node.doubleValue() == Math.rint(node.doubleValue()), "a whole number")) {
            return fallback;
        }
        return (int) number(fallback, least, most);
    }

    public double number(double fallback, double least, double most) {
        boolean isValid = is(node.isNumber(), "a number") && checkRange(node.doubleValue(), least, most);
        return isValid ? node.doubleValue() : fallback;
    }

    public @Nullable Instant instant() {
        if (!is(node.isTextual(), "a string")) {
            return null;
        }
        Optional<Instant> instant = Timestamps.parse(node.textValue());
        if (instant.isEmpty()) {
            fault(Json.quote(node) + " is not an ISO 8601 time such as 2026-01-31T09:00:00Z");
        }
        return instant.orElse(null);
    }

    /** One of an enum's constants, spelled in lower case. */
    public <E extends Enum<E>> E choice(E fallback) {
        if (!is(node.isTextual(), "a string")) {
            return fallback;
        }
        StringJoiner choices = new StringJoiner(", ");
        for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(node.textValue())) {
                return constant;
            }
            choices.add(constant.name().toLowerCase(Locale.ROOT));
        }
        fault("must be one of " + choices + ", not " + Json.quote(node));
        return fallback;
    }

    /** Runs a parser that throws its faults, and collects them with the others. */
    public <T> T parsed(T fallback, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(this::add);
            return fallback;
        }
    }

    /** Lets this object have members that are not asked for. */
    public Input allowOthers() {
        othersAllowed = true;
        return this;
    }

    boolean checkLength(String text, int limit) {
        return text.length() <= limit
                || text.codePointCount(0, text.length()) <= limit
                || refuse("must be at most " + limit + " characters");
    }

    boolean checkRange(double number, double least, double most) {
        return (number >= least && number <= most) || refuse("must be between " + plain(least) + " and " + plain(most));
    }

    <T> void checkEach(List<T> values, int limit, BiConsumer<T, Input> checker) {
        for (int i = 0; checkSize(values.size(), limit) && i < values.size(); i++) {
            checker.accept(values.get(i), element(i));
        }
    }

    <T> void checkEach(Map<String, T> values, int limit, BiConsumer<T, Input> checker) {
        if (checkSize(values.size(), limit)) {
            values.forEach((name, value) -> checker.accept(value, member(name)));
        }
    }

    private boolean checkSize(int size, int limit) {
        return size <= limit || refuse("must have at most " + limit + " entries");
    }

    private boolean refuse(String problem) {
        fault(problem);
        return false;
    }

    private void ask(Property<?> property) {
        if (recorded != null) {
            recorded.putIfAbsent(property.name(), property);
        }
        asked.add(property.name());
    }

    private <T> T read(Property<T> property) {
        Input in = at(property);
        RequestBuilder.Overlay<?> overlay = overlays.get(property.name());
        if (overlay == null) {
            return property.type().reader().apply(property.isRequired() ? in.required() : in);
        }
        T value = overlay.valueOf(property).apply(in);
        check(property, value);
        return value;
    }

    private Input element(int index) {
        return new Input(node.path(index), path + '[' + index + ']', faults);
    }

    private Input member(String name) {
        return new Input(node.path(name), path.isEmpty() ? name : path + '.' + name, faults);
    }

    private boolean is(boolean expected, String kind) {
        return expected || (isPresent() && refuse("must be " + kind + ", not " + Json.quote(node)));
    }

    private void add(Fault fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
