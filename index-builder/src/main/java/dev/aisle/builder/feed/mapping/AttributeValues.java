package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Identifiers;
import java.util.List;
import java.util.Map;

/** Puts the values that fill no standard field into a record. Thread-safe. */
final class AttributeValues {
    private final Map<MappedColumn, Decimals> numeric;

    AttributeValues(Map<MappedColumn, Decimals> numeric) {
        this.numeric = Map.copyOf(numeric);
    }

    /** Throws a {@link BadValueException} for a code that a spreadsheet has ruined. */
    void put(MappedValue cell, ObjectNode record) {
        String name = cell.column().attribute();
        JsonNode value = read(cell, record);
        if (name.startsWith(ColumnSetting.ATTRIBUTE)) {
            AttributeNames.add(record, name.substring(ColumnSetting.ATTRIBUTE.length()), value);
        } else {
            record.set(name, value);
        }
    }

    private JsonNode read(MappedValue cell, ObjectNode record) {
        JsonNode value = cell.value();
        if (value.isContainerNode() && !CostNames.isNamedBy(cell.column().attribute())) {
            JsonNode copy = value.deepCopy();
            moveCosts(copy, record);
            return copy;
        }
        Decimals decimals = numeric.get(cell.column());
        if (decimals != null && cell.text().chars().anyMatch(Character::isDigit)) {
            return DecimalNode.valueOf(decimals.parse(cell.text()));
        }
        boolean isSpoiltCode = value.isTextual()
                && Identifiers.showsSpreadsheet(value.textValue())
                && Identifiers.areNamedBy(cell.column().name());
        return isSpoiltCode ? TextNode.valueOf(Identifiers.clean(cell.text())) : value;
    }

    private static void moveCosts(JsonNode value, ObjectNode record) {
        if (value instanceof ObjectNode object) {
            List<String> costs = object.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(CostNames::isNamedBy)
                    .toList();
            costs.forEach(name -> AttributeNames.add(record, AttributeNames.name(name), object.remove(name)));
        }
        value.forEach(member -> moveCosts(member, record));
    }
}
