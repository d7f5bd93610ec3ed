package dev.aisle.engine.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The GET form of a request: every property that is a scalar, or a list of them joined by commas. Immutable. */
public final class GetForm {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d{1,18})?");

    private final Map<String, ValueType<?>> forms = new HashMap<>();

    public GetForm(ValueType<?> request) {
        for (Property<?> property : request.properties()) {
            formOf(property.type()).ifPresent(form -> forms.put(property.name(), form));
        }
    }

    /** The type as a URL can express it, if it can. A type with several spellings, such as an id, becomes a string. */
    public static Optional<ValueType<?>> formOf(ValueType<?> type) {
        Map<String, Object> schema = type.schema();
        if (schema.containsKey("oneOf") || schema.get("type") instanceof List) {
            return Optional.of(ValueType.STRING);
        }
        if (schema.get("items") instanceof ValueType<?> item) {
            return formOf(item).map(form -> type.with("items", form));
        }
        return "object".equals(schema.get("type")) ? Optional.empty() : Optional.of(type);
    }

    /** A value that does not fit its type stays a string, so that reading the body refuses it in the usual words. */
    public ObjectNode toBody(Map<String, String> parameters) {
        ObjectNode body = Json.MAPPER.createObjectNode();
        parameters.forEach((name, text) -> body.set(name, typed(text, forms.getOrDefault(name, ValueType.STRING))));
        return body;
    }

    private static JsonNode typed(String text, ValueType<?> form) {
        if (form.schema().get("items") instanceof ValueType<?> item) {
            Stream<String> items =
                    Stream.of(text.split(",", -1)).map(String::strip).filter(part -> !part.isEmpty());
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(items.map(part -> typed(part, item)).toList());
        }
        Object type = form.schema().get("type");
        if (("integer".equals(type) || "number".equals(type))
                && NUMBER.matcher(text).matches()) {
            return DecimalNode.valueOf(new BigDecimal(text));
        }
        boolean isBoolean = "boolean".equals(type) && (text.equals("true") || text.equals("false"));
        return isBoolean ? BooleanNode.valueOf(text.equals("true")) : TextNode.valueOf(text);
    }
}
