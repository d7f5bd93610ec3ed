package dev.aisle.engine.search.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.Schema;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Timestamps;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Filter;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a filter's values as its field's type has them. */
public final class Operands {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    private static final Set<String> TAKEN_AS_WRITTEN = Set.of(
            "product_id",
            "product_group_id",
            "sku",
            "gtin",
            "url",
            "cover_image",
            "title",
            "description",
            "categories");

    private final Schema schema;

    public Operands(Schema schema) {
        this.schema = schema;
    }

    /** Checks that every value can be compared with its field. {@code where} names the filter in a fault. */
    public void check(Filter.OnField condition, String where) {
        Stream<JsonNode> values = switch (condition) {
            case Filter.OneOf oneOf -> oneOf.values().stream();
            case Filter.Range range ->
                Stream.of(range.from(), range.to()).map(Filter.Bound::value).filter(Objects::nonNull);
            default -> Stream.empty();
        };
        String field = condition.field();
        if (schema.isNumeric(field)) {
            values.filter(value -> number(field, value).isEmpty()).findFirst().ifPresent(value -> {
                throw new InvalidInputException(
                        where, Json.quote(value) + " is not " + expected(field) + ", as " + field + " needs");
            });
        }
    }

    /** Whether a field's values can have spellings to group. Codes and titles have none, and a category is a place in a tree. */
    boolean hasSpellings(String field) {
        return schema.hasText(field) && !TAKEN_AS_WRITTEN.contains(field);
    }

    /** What a value may equal. {@code "20.0"} is that text, and also 20 if the field holds numbers. */
    public List<ValueKey> keys(String field, JsonNode value) {
        ValueKey key = ValueKey.of(value);
        OptionalDouble number = key instanceof ValueKey.Text && schema.hasNumbers(field)
                ? number(field, value)
                : OptionalDouble.empty();
        return number.isPresent() ? List.of(key, new ValueKey.Numeric(number.getAsDouble())) : List.of(key);
    }

    public static OptionalDouble number(String field, JsonNode value) {
        if (value.isNumber()) {
            return OptionalDouble.of(value.doubleValue());
        }
        String text = value.asText().strip();
        if (isTime(field)) {
            return Timestamps.parse(text).stream()
                    .mapToDouble(time -> (double) time.toEpochMilli())
                    .findFirst();
        }
        return NUMBER.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    /** What a value of a numeric field must be, for a fault. */
    static String expected(String field) {
        return isTime(field) ? "an ISO 8601 time" : "a number";
    }

    /** Whether the field's numbers are milliseconds since 1970. */
    public static boolean isTime(String field) {
        return field.equals(StandardField.CREATED_AT.key());
    }
}
