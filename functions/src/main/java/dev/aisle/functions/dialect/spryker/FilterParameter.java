package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.functions.dialect.QueryParameters;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The filter on one field: values, as {@code x=a} or {@code x[]=a}, or {@code x[min]} and {@code x[max]}. */
final class FilterParameter {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,15}(\\.\\d{0,17})?|\\.\\d{1,17})");

    final String name;
    final List<String> values = new ArrayList<>();
    boolean isList;
    private @Nullable JsonNode min;
    private @Nullable JsonNode max;

    private FilterParameter(String name) {
        this.name = name;
    }

    /** Groups parameters by their names without the brackets. Empty values, which forms send, are skipped. */
    static Collection<FilterParameter> readAll(Map<String, List<String>> parameters) {
        var filters = new LinkedHashMap<String, FilterParameter>();
        parameters.forEach((name, values) -> {
            int bracket = name.endsWith("]") ? name.indexOf('[') : -1;
            List<String> given =
                    values.stream().filter(value -> !value.isBlank()).toList();
            if (!given.isEmpty()) {
                filters.computeIfAbsent(bracket < 0 ? name : name.substring(0, bracket), FilterParameter::new)
                        .add(name, bracket < 0 ? null : name.substring(bracket + 1, name.length() - 1), given);
            }
        });
        return filters.values();
    }

    boolean isRange() {
        return min != null || max != null;
    }

    FieldFilter toFilter(String field) {
        List<JsonNode> texts = values.stream().<JsonNode>map(TextNode::valueOf).toList();
        return new FieldFilter(field, texts, FieldFilter.Match.ANY, min, max, List.of(), false);
    }

    private void add(String name, @Nullable String key, List<String> given) {
        if (key == null || key.isEmpty() || QueryParameters.isDigits(key)) {
            values.addAll(given);
            isList |= key != null || values.size() > 1;
        } else if (key.equals("min")) {
            min = number(name, given);
        } else if (key.equals("max")) {
            max = number(name, given);
        } else {
            throw new InvalidInputException(
                    name, "is not a parameter of this route; filter with name=…, name[]=…, name[min]=… or name[max]=…");
        }
        if (isRange() && !values.isEmpty()) {
            throw new InvalidInputException(name, "cannot have both values and a range; send one of them");
        }
    }

    private static JsonNode number(String name, List<String> given) {
        String text = QueryParameters.only(name, given).strip();
        if (!NUMBER.matcher(text).matches()) {
            throw new InvalidInputException(name, "must be a number such as 9.99, not " + Json.quote(text));
        }
        return DecimalNode.valueOf(new BigDecimal(text));
    }
}
