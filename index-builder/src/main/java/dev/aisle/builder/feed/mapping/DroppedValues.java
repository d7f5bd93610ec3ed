package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import java.util.List;

/** Warns of the JSON values whose shape does not fit their field, and which therefore reach no record. */
final class DroppedValues {
    /** The roles that take the text of each element. */
    private static final List<ColumnRole> LISTS = List.of(
            ColumnRole.COLOR,
            ColumnRole.SIZE,
            ColumnRole.MATERIAL,
            ColumnRole.TAGS,
            ColumnRole.CATEGORY,
            ColumnRole.CATEGORIES,
            ColumnRole.SUBCATEGORY,
            ColumnRole.OPTION_VALUE);
    /** The roles that take a list's first element. Further images are left out by design. */
    private static final List<ColumnRole> SINGLES = List.of(
            ColumnRole.SKU,
            ColumnRole.GTIN,
            ColumnRole.TITLE,
            ColumnRole.DESCRIPTION,
            ColumnRole.BRAND,
            ColumnRole.TYPE,
            ColumnRole.URL,
            ColumnRole.PRICE,
            ColumnRole.SALE_PRICE,
            ColumnRole.REGULAR_PRICE);

    private DroppedValues() {}

    static void warnOf(MappedRow row) {
        for (ColumnRole role : LISTS) {
            for (MappedValue cell : row.all(role)) {
                if (cell.value().isContainerNode()) {
                    cell.elements().stream()
                            .filter(element -> element.scalar().isMissingNode())
                            .findFirst()
                            .ifPresent(element -> warn(
                                    row,
                                    element,
                                    "has no name or value. The record is kept without it; give it as text"));
                }
            }
        }
        for (ColumnRole role : SINGLES) {
            for (MappedValue cell : row.all(role)) {
                JsonNode value = cell.value();
                if (value.isArray() && value.size() > 1 && !cell.scalar().isMissingNode()) {
                    warn(row, cell, "has several values, and only the first is kept; give the one that counts");
                }
            }
        }
    }

    private static void warn(MappedRow row, MappedValue cell, String cause) {
        String column = cell.column().name();
        row.warn("value of " + column, column + " " + Json.quote(cell.value()) + " " + cause);
    }
}
