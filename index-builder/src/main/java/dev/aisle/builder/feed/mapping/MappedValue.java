package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.record.Inheritance;
import java.util.List;

/** A value that is not empty, and the column that it stands in. JSON may give a list or an object for any role. */
record MappedValue(MappedColumn column, JsonNode value) {
    /** The members that stand for a whole object, as {@code amount} does for a price with its currency. */
    private static final List<String> MAIN_MEMBERS = List.of(
            "amount", "value", "url", "src", "href", "path", "name", "title", "label", "rate", "average", "text", "en");

    /** The one string, number or boolean that the value comes down to, or a missing node. */
    JsonNode scalar() {
        return scalar(value);
    }

    String text() {
        return scalar().asText().strip();
    }

    /** Each element of a list, or else this cell alone. */
    List<MappedValue> elements() {
        return value.isArray()
                ? value.valueStream()
                        .filter(element -> !isEmpty(element))
                        .map(element -> new MappedValue(column, element))
                        .toList()
                : List.of(this);
    }

    /** This cell merged with an inherited one, if both hold an object under one name. */
    MappedValue over(MappedValue inherited) {
        return column.attribute().equals(inherited.column.attribute())
                        && value instanceof ObjectNode own
                        && inherited.value instanceof ObjectNode above
                ? new MappedValue(column, Inheritance.merge(above.deepCopy(), own))
                : this;
    }

    /** The fault of a value, with its column in front. */
    BadValueException blame(BadValueException fault) {
        return new BadValueException(column.name() + " " + fault.getMessage());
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
