package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.schibsted.spt.data.jslt.Function;
import dev.aisle.builder.value.MinorUnits;
import dev.aisle.builder.value.Translations;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The functions that a platform's page may call besides JSLT's own. */
final class PageFunctions {
    private PageFunctions() {}

    static List<Function> of(String language) {
        Comparator<String> preference = Translations.preferring(language);
        return List.of(
                new Named("first", 1, given -> first(given.getFirst())),
                new Named("localized", 1, given -> localized(given.getFirst(), preference)),
                new Named("from-minor", 2, given -> fromMinor(given.getFirst(), given.getLast())));
    }

    /** {@code first(list)}: its first element, or null. JSLT can index only a path or a variable. */
    private static JsonNode first(JsonNode list) {
        return list.has(0) ? list.path(0) : NullNode.getInstance();
    }

    /** {@code localized(.name)}: of an object with a value for each language, the best. Any other value stays. */
    private static JsonNode localized(JsonNode values, Comparator<String> preference) {
        if (!values.isObject()) {
            return values;
        }
        return values.propertyStream()
                .filter(value -> value.getValue().isContainerNode()
                        || !value.getValue().asText("").isBlank())
                .min(Map.Entry.comparingByKey(preference))
                .map(Map.Entry::getValue)
                .orElse(NullNode.getInstance());
    }

    /** {@code from-minor(1999, "EUR")} and {@code from-minor(1999, 2)} are 19.99. What is no number stays. */
    private static JsonNode fromMinor(JsonNode amount, JsonNode unit) {
        return amount.isNumber()
                ? DecimalNode.valueOf(MinorUnits.toMajor(
                        amount.decimalValue(), unit.isNumber() ? Integer.toString(unit.intValue()) : unit.asText()))
                : amount;
    }

    private interface Body {
        JsonNode apply(List<JsonNode> arguments);
    }

    private record Named(String name, int arity, Body body) implements Function {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public int getMinArguments() {
            return arity;
        }

        @Override
        public int getMaxArguments() {
            return arity;
        }

        @Override
        public JsonNode call(JsonNode input, JsonNode[] arguments) {
            return body.apply(List.of(arguments));
        }
    }
}
