package dev.aisle.engine.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Timestamps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Validates one record. Standard fields are normalized, and dropped if empty; attributes stay as sent. */
final class RecordNormalizer {
    private static final int LONGEST_ID = 512;
    private static final int LONGEST_NAME = 256;
    private static final int MOST_VALUES = 10_000;
    private static final int DEEPEST = 16;
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

    private final List<Fault> faults = new ArrayList<>();
    private int values;

    private RecordNormalizer() {}

    static ObjectNode normalize(JsonNode record) {
        if (!record.isObject()) {
            throw new InvalidInputException("record", "must be a JSON object, not " + Json.quote(record));
        }
        return new RecordNormalizer().read(record);
    }

    /** Throws if one of these fields is a price below zero. A value that is no number is left to {@link #normalize}. */
    static void requireNoNegativePrice(JsonNode fields) {
        var check = new RecordNormalizer();
        for (StandardField field : List.of(StandardField.SALE_PRICE, StandardField.ORIGINAL_PRICE)) {
            JsonNode price = fields.path(field.key());
            if (asNumber(price).doubleValue() < 0) {
                check.refuse(field, price, "is negative; correct it or leave it empty");
            }
        }
        if (!check.faults.isEmpty()) {
            throw new InvalidInputException(check.faults);
        }
    }

    private ObjectNode read(JsonNode record) {
        ObjectNode normalized = Json.MAPPER.createObjectNode();
        copy(StandardField.PRODUCT_ID, record, normalized);
        if (normalized.isEmpty() && faults.isEmpty()) {
            faults.add(new Fault(StandardField.PRODUCT_ID.key(), "is required"));
        }
        copy(StandardField.PRODUCT_GROUP_ID, record, normalized);
        for (Map.Entry<String, JsonNode> member : record.properties()) {
            checkLimits(member.getValue(), member.getKey().length(), 1);
            StandardField field = StandardField.named(member.getKey());
            if (field == null) {
                normalized.set(member.getKey(), member.getValue());
            } else if (field.kind() != StandardField.Kind.ID) {
                copy(field, record, normalized);
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return normalized;
    }

    private void checkLimits(JsonNode value, int nameLength, int depth) {
        if (depth > DEEPEST) {
            throw new InvalidInputException("record", "is nested more than " + DEEPEST + " levels deep");
        }
        if (nameLength > LONGEST_NAME) {
            throw new InvalidInputException("record", "has a field name of more than " + LONGEST_NAME + " characters");
        }
        if (++values > MOST_VALUES) {
            throw new InvalidInputException("record", "has more than " + MOST_VALUES + " values");
        }
        if (value.isArray()) {
            value.forEach(element -> checkLimits(element, nameLength, depth + 1));
        }
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            checkLimits(member.getValue(), nameLength + 1 + member.getKey().length(), depth + 1);
        }
    }

    private void copy(StandardField field, JsonNode record, ObjectNode normalized) {
        JsonNode value = record.path(field.key());
        if (isEmpty(value)) {
            return;
        }
        normalized.set(
                field.key(),
                switch (field.kind()) {
                    case ID -> id(field, value);
                    case TEXT -> text(field, value);
                    case TEXT_OR_LIST -> value.isArray() ? texts(field, value) : text(field, value);
                    case LIST -> texts(field, value);
                    case PATHS -> paths(field, value);
                    case NUMBER -> number(field, value);
                    case AVAILABILITY -> availability(field, value);
                    case POINT -> point(field, value);
                    case TIME -> time(field, value);
                });
    }

    private JsonNode id(StandardField field, JsonNode value) {
        if (!value.isTextual() && !value.isIntegralNumber()) {
            return refuse(field, value, "is not a string");
        }
        String id = value.asText();
        if (id.length() > LONGEST_ID) {
            return refuse(field, value, "is longer than " + LONGEST_ID + " characters");
        }
        if (id.codePoints().anyMatch(c -> c < ' ' || Character.getType(c) == Character.SURROGATE)) {
            return refuse(field, value, "holds a control character");
        }
        return TextNode.valueOf(id);
    }

    private JsonNode text(StandardField field, JsonNode value) {
        if (value.isNumber()) {
            return TextNode.valueOf(value.asText());
        }
        return value.isTextual() ? value : refuse(field, value, "is not a string");
    }

    private ArrayNode texts(StandardField field, JsonNode value) {
        ArrayNode texts = Json.MAPPER.createArrayNode();
        for (JsonNode element : value.isArray() ? value : List.of(value)) {
            if (!isEmpty(element)) {
                texts.add(text(field, element));
            }
        }
        return texts;
    }

    /** A path may also be written as one string, {@code "Clothing > Shirts"}. */
    private JsonNode paths(StandardField field, JsonNode value) {
        ArrayNode paths = Json.MAPPER.createArrayNode();
        for (JsonNode element : value.isArray() ? value : List.of(value)) {
            JsonNode names = element;
            if (element.isTextual()) {
                ArrayNode split = Json.MAPPER.createArrayNode();
                Stream.of(element.textValue().split(" > ", -1))
                        .map(String::strip)
                        .forEach(split::add);
                names = split;
            }
            ArrayNode path = texts(field, names);
            if (path.size() > DEEPEST) {
                return refuse(field, element, "is more than " + DEEPEST + " levels deep");
            }
            if (!path.isEmpty()) {
                paths.add(path);
            }
        }
        return paths;
    }

    /** The number that a text such as {@code "19.90"} holds, or else the value as it is. */
    private static JsonNode asNumber(JsonNode value) {
        return value.isTextual() && DECIMAL.matcher(value.textValue().strip()).matches()
                ? DecimalNode.valueOf(new BigDecimal(value.textValue().strip()))
                : value;
    }

    private JsonNode number(StandardField field, JsonNode value) {
        JsonNode number = asNumber(value);
        return number.isNumber() && Double.isFinite(number.doubleValue())
                ? number
                : refuse(field, value, "is not a number; correct it or leave it empty");
    }

    private JsonNode availability(StandardField field, JsonNode value) {
        String letters = value.asText().replaceAll("[ _-]", "");
        for (Availability availability : Availability.values()) {
            if (availability.name().replace("_", "").equalsIgnoreCase(letters)) {
                return TextNode.valueOf(availability.name());
            }
        }
        return refuse(field, value, "is not IN_STOCK, OUT_OF_STOCK or PRE_ORDER");
    }

    private JsonNode point(StandardField field, JsonNode value) {
        JsonNode lat = value.path("lat");
        JsonNode lon = value.path("lon");
        boolean onEarth = lat.isNumber()
                && lon.isNumber()
                && Math.abs(lat.doubleValue()) <= 90
                && Math.abs(lon.doubleValue()) <= 180;
        return onEarth ? value : refuse(field, value, "is not {\"lat\": -90 to 90, \"lon\": -180 to 180}");
    }

    private JsonNode time(StandardField field, JsonNode value) {
        return value.isTextual() && Timestamps.parse(value.textValue()).isPresent()
                ? value
                : refuse(field, value, "is not an ISO 8601 date such as 2026-01-31");
    }

    private JsonNode refuse(StandardField field, JsonNode value, String problem) {
        faults.add(new Fault(field.key(), Json.quote(value) + " " + problem));
        return value;
    }

    static boolean isEmpty(JsonNode value) {
        return value.isMissingNode()
                || value.isNull()
                || (value.isTextual() && value.textValue().isBlank());
    }
}
