package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.NumericColumns;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts the values that fill no standard field into a record. Thread-safe. */
record AttributeValues(Map<MappedColumn, Decimals> numeric) {

    /** Takes a pass over the table to find the attribute columns that hold only numbers. */
    static AttributeValues of(DataTable table, ColumnMapping mapping) throws IOException {
        List<MappedColumn> columns = mapping.columns();
        List<Integer> candidates = IntStream.of(mapping.positions(ColumnRole.ATTRIBUTE))
                .filter(position ->
                        !Identifiers.areNamedBy(columns.get(position).name()))
                .filter(position -> Collections.frequency(columns, columns.get(position)) == 1)
                .boxed()
                .toList();
        Map<MappedColumn, Decimals> numeric = new HashMap<>();
        NumericColumns.of(table, candidates)
                .forEach((position, decimals) -> numeric.put(columns.get(position), decimals));
        return new AttributeValues(numeric);
    }

    /** Throws a {@link BadValueException} for a code that a spreadsheet has rounded. */
    void put(MappedValue cell, RecordBuilder record) {
        record.add(cell.column().attribute(), read(cell, record));
    }

    private JsonNode read(MappedValue cell, RecordBuilder record) {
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
        boolean needsCleaning = value.isTextual()
                && Identifiers.showsSpreadsheet(value.textValue())
                && Identifiers.areNamedBy(cell.column().name());
        return needsCleaning ? TextNode.valueOf(Identifiers.clean(cell.text())) : value;
    }

    /** Moves each cost out of a nested value, to the attribute that keeps it private. */
    private static void moveCosts(JsonNode value, RecordBuilder record) {
        if (value instanceof ObjectNode object) {
            List<String> costs = object.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(CostNames::isNamedBy)
                    .toList();
            costs.forEach(name -> record.add(AttributeNames.of(name), object.remove(name)));
        }
        value.forEach(member -> moveCosts(member, record));
    }
}
