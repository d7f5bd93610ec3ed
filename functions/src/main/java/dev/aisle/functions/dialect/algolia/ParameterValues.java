package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.QueryString;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a parameter's value, whether it is sent as JSON or as text. In a {@code params} string every value is text:
 * {@code 5}, {@code true}, or a list as JSON or with commas. Algolia accepts such texts in a JSON body too.
 */
final class ParameterValues {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?");

    /** Bounds a list that is written as text, which the limit on a body's JSON tokens counts as one token. */
    private static final int LONGEST_TEXT = 200_000;

    private ParameterValues() {}

    /** Moves the contents of {@code params} to the top level. A parameter that is already there wins. */
    static ObjectNode merged(ObjectNode request) {
        JsonNode params = request.remove("params");
        if (params == null || params.isNull()) {
            return request;
        }
        if (params.isTextual() && params.textValue().length() <= LONGEST_TEXT) {
            QueryString.fields(params.textValue())
                    .forEach((name, value) -> request.putIfAbsent(name, TextNode.valueOf(value)));
        } else if (params.isObject()) {
            params.properties().forEach(member -> request.putIfAbsent(member.getKey(), member.getValue()));
        } else {
            throw new InvalidInputException(
                    "params",
                    "must be a query string of at most " + LONGEST_TEXT + " characters, such as query=tent&page=1");
        }
        return request;
    }

    /** Whether there is a value. Clients send an empty text or list to say that there is none. */
    static boolean isGiven(Input in) {
        JsonNode node = in.node();
        return node.isTextual()
                ? !node.textValue().isEmpty() && !node.textValue().equals("[]")
                : in.isPresent() && !(node.isArray() && node.isEmpty());
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static int integer(Input in, int fallback, int least, int most) {
        if (!in.node().isTextual()) {
            return in.integer(fallback, least, most);
        }
        Long number = wholeNumber(in.node().textValue());
        if (number != null && number >= least && number <= most) {
            return number.intValue();
        }
        if (isGiven(in)) {
            in.fault("must be a whole number between " + least + " and " + most);
        }
        return fallback;
    }

    static boolean bool(Input in, boolean fallback) {
        return isGiven(in) ? Set.of("true", "1").contains(choice(in, "true", "false", "1", "0")) : fallback;
    }

    /** One of the supported values, as text. The first is the default. */
    static String choice(Input in, String... supported) {
        if (!isGiven(in)) {
            return supported[0];
        }
        String value = in.node().isValueNode() ? in.node().asText() : in.node().toString();
        if (!List.of(supported).contains(value)) {
            in.fault(Json.quote(in.node()) + " is not supported; use " + String.join(" or ", supported));
            return supported[0];
        }
        return value;
    }

    static List<String> names(Input in, int limit) {
        if (!in.node().isTextual()) {
            return in.strings(limit);
        }
        JsonNode list = decoded(in);
        List<String> names = list.isArray()
                ? list.valueStream().map(JsonNode::asText).toList()
                : QueryParameters.split(list.asText());
        if (names.size() > limit || !list.valueStream().allMatch(JsonNode::isTextual)) {
            in.fault("must be a list of at most " + limit + " strings");
            return List.of();
        }
        return names;
    }

    /** The list that a text spells in JSON, or else the value as it is. */
    static JsonNode decoded(Input in) {
        String text = in.node().isTextual() ? in.node().textValue() : "";
        if (text.length() > LONGEST_TEXT) {
            in.fault("must be at most " + LONGEST_TEXT + " characters");
            return Json.MAPPER.createArrayNode();
        }
        try {
            return text.stripLeading().startsWith("[") ? Json.MAPPER.readTree(text) : in.node();
        } catch (JsonProcessingException | NumberFormatException _) {
            in.fault("begins like a JSON list but is none; check its quotes, commas and brackets");
            return Json.MAPPER.createArrayNode();
        }
    }

    /** The parameters as a query string, which a result repeats. */
    static String encoded(ObjectNode parameters) {
        var encoded = new StringJoiner("&");
        for (Map.Entry<String, JsonNode> parameter : parameters.properties()) {
            JsonNode value = parameter.getValue();
            if (!parameter.getKey().equals("indexName") && !value.isNull()) {
                String text = value.isValueNode() ? value.asText() : value.toString();
                String escaped = URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
                encoded.add(parameter.getKey() + '=' + escaped);
            }
        }
        return encoded.toString();
    }

    private static @Nullable Long wholeNumber(String text) {
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException _) {
            return null;
        }
    }
}
