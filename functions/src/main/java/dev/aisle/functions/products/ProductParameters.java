package dev.aisle.functions.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.products.ProductQuery;
import dev.aisle.functions.service.products.WriteBatch;
import dev.aisle.functions.service.products.WriteItem;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads the query parameters of the products API. */
final class ProductParameters {
    static final String OFFSET = "page[offset]";
    static final String LIMIT = "page[limit]";
    static final String FILTER = "filter[field]";
    static final String INCLUDE = "include";

    /** What a request about one id takes, and any write. */
    static final List<String> OF_ONE = List.of(INCLUDE, Request.ID);

    static final List<String> OF_LIST = List.of(FILTER, OFFSET, LIMIT, INCLUDE);
    static final List<String> OF_DELETE = List.of(FILTER, LIMIT);

    private static final String FILTER_START = "filter[";
    private static final int MOST_VALUES = 1024;

    private ProductParameters() {}

    /** @param allowed the parameters that the route takes */
    static ProductQuery read(Request request, List<String> allowed) {
        Map<String, String> parameters = request.parameters();
        var filters = new LinkedHashMap<String, List<JsonNode>>();
        parameters.forEach((name, value) -> {
            if (name.startsWith(FILTER_START) && name.endsWith("]") && allowed.contains(FILTER)) {
                filters.put(name.substring(FILTER_START.length(), name.length() - 1), values(name, value));
            } else if (!allowed.contains(name) && !name.equals(Credentials.KEY_PARAMETER)) {
                throw new InvalidInputException(
                        name, "is not a parameter of this route, which takes " + String.join(", ", allowed));
            }
        });
        return new ProductQuery(
                filters,
                requireNonNullElse(number(parameters, OFFSET, Integer.MAX_VALUE), 0),
                number(parameters, LIMIT, WriteBatch.MOST_RECORDS),
                includesVariants(parameters.getOrDefault(INCLUDE, "")));
    }

    /** The address of the same request from another offset, without its key. */
    static String link(Request request, long offset) {
        Map<String, String> parameters = Credentials.withoutKey(request.parameters());
        parameters.put(OFFSET, Long.toString(offset));
        var link = new StringJoiner("&", request.path() + "?", "");
        parameters.forEach(
                (name, value) -> link.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8)));
        return link.toString();
    }

    private static @Nullable Integer number(Map<String, String> parameters, String name, int most) {
        String text = parameters.get(name);
        if (text != null && !(text.matches("\\d{1,10}") && Long.parseLong(text) <= most)) {
            throw new InvalidInputException(name, "must be a whole number between 0 and " + most);
        }
        return text == null ? null : Integer.valueOf(text);
    }

    private static boolean includesVariants(String relations) {
        if (relations.isBlank()) {
            return false;
        }
        for (String relation : relations.split(",", -1)) {
            if (!relation.strip().equals(WriteItem.VARIANTS)) {
                throw ErrorCode.UNKNOWN_RELATION.of(
                        INCLUDE, Json.quote(relation) + " is no relation; the only one is variants");
            }
        }
        return true;
    }

    private static List<JsonNode> values(String name, String text) {
        if (!text.stripLeading().startsWith("{")) {
            return List.of(TextNode.valueOf(text));
        }
        JsonNode condition;
        try {
            condition = Json.MAPPER.readTree(text);
        } catch (JsonProcessingException | NumberFormatException broken) {
            throw malformed(name);
        }
        JsonNode values = condition.path("in");
        if (condition.size() != 1 || !values.isArray() || !values.valueStream().allMatch(ProductParameters::isScalar)) {
            throw malformed(name);
        }
        if (values.size() > MOST_VALUES) {
            throw new InvalidInputException(
                    name, "is over the limit of " + MOST_VALUES + " values; send several requests");
        }
        return values.valueStream().toList();
    }

    private static boolean isScalar(JsonNode value) {
        return value.isTextual() || value.isBoolean() || (value.isNumber() && Double.isFinite(value.doubleValue()));
    }

    private static InvalidInputException malformed(String name) {
        return new InvalidInputException(
                name, "must be a value, or JSON such as {\"in\": [\"a\", \"b\"]} with strings, numbers or booleans");
    }
}
