package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.record.Inheritance;
import java.util.List;
import java.util.stream.Stream;

/** A value that is not empty, and its column. In JSON, any role may have a list or an object as its value. */
record MappedValue(MappedColumn column, JsonNode value) {
    /** The members that can stand for their object, as {@code amount} does in a price that also has a currency. */
    private static final List<String> MAIN_MEMBERS = List.of(
            "amount",
            "value",
            "url",
            "src",
            "href",
            "path",
            "name",
            "title",
            "label",
            "rate",
            "average",
            "text",
            "en",
            "original_name");

    /** The value as one string, number or boolean: of a list the first, of an object its main member. Else missing. */
    JsonNode scalar() {
        return scalar(value);
    }

    String text() {
        return scalar().asText().strip();
    }

    /** Each element of a list, or else this value alone. */
    List<MappedValue> elements() {
        return value.isArray()
                ? value.valueStream()
                        .filter(element -> !isEmpty(element))
                        .map(element -> new MappedValue(column, element))
                        .toList()
                : List.of(this);
    }

    /** This value laid over an inherited one, if both are objects of the same attribute. Otherwise this value. */
    MappedValue over(MappedValue inherited) {
        return column.attribute().equals(inherited.column.attribute())
                        && value instanceof ObjectNode own
                        && inherited.value instanceof ObjectNode above
                ? new MappedValue(column, Inheritance.merge(above.deepCopy(), own))
                : this;
    }

    /** The text of each of the {@link #elements}. */
    Stream<String> texts() {
        return elements().stream().map(MappedValue::text);
    }

    static boolean isEmpty(JsonNode value) {
        return value.isTextual()
                ? Identifiers.isNothing(value.textValue())
                : value.isNull() || value.isMissingNode() || (value.isContainerNode() && value.isEmpty());
    }

    private static JsonNode scalar(JsonNode value) {
        if (value.isArray()) {
            return scalar(value.path(0));
        }
        if (!value.isObject()) {
            return value.isNull() ? MissingNode.getInstance() : value;
        }
        return MAIN_MEMBERS.stream()
                .filter(value::hasNonNull)
                .findFirst()
                .map(member -> scalar(value.path(member)))
                .orElse(MissingNode.getInstance());
    }
}
