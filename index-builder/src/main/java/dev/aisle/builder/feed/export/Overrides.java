package dev.aisle.builder.feed.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.FieldParser;
import dev.aisle.engine.record.StandardField;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lays the {@code columns} setting over what a platform's format makes of a table. Thread-safe. */
public final class Overrides {
    private record Mapped(String column, String field, FieldParser spelling) {}

    private final Map<Integer, Mapped> byColumn = new TreeMap<>();

    private Overrides() {}

    /** Throws a {@link BadFileException} if the setting names a column that the table lacks, or no field. */
    public static Overrides of(DataTable table, FeedOptions options) {
        var setting = new ColumnSetting(options);
        setting.requireAmong(table.header());
        var overrides = new Overrides();
        for (int column = 0; column < table.header().size(); column++) {
            String name = table.header().get(column);
            String field = setting.fieldOf(name);
            if (field != null) {
                var spelling = new FieldParser(Decimals.of(table, column), Dates.of(table, column), options.baseUrl());
                overrides.byColumn.put(column, new Mapped(name, field, spelling));
            }
        }
        return overrides;
    }

    /** Whether the setting has taken this column, so that the format must not read it. */
    public boolean hides(int column) {
        return byColumn.containsKey(column);
    }

    /**
     * Sets the fields of the row's mapped cells that are not empty. Columns mapped to one list add up.
     *
     * @throws BadValueException whose message begins with the column already
     */
    public void apply(TableRow row, ObjectNode record) {
        Set<String> filled = new HashSet<>();
        byColumn.forEach((column, mapped) -> {
            String cell = row.cell(column);
            if (!cell.isEmpty() && !mapped.field().equals(ColumnSetting.IGNORED)) {
                put(mapped, cell, record, filled.add(mapped.field()));
            }
        });
    }

    private static void put(Mapped mapped, String cell, ObjectNode record, boolean isFirst) {
        StandardField field = StandardField.named(mapped.field());
        if (field == null) {
            record.withObjectProperty(AttributeNames.PARENT)
                    .put(mapped.field().substring(ColumnSetting.ATTRIBUTE.length()), cell);
            return;
        }
        try {
            JsonNode value = mapped.spelling().read(field, cell);
            if (isFirst) {
                record.set(field.key(), value);
            } else if (value instanceof ArrayNode more) {
                record.withArrayProperty(field.key()).addAll(more);
            }
        } catch (BadValueException e) {
            throw new BadValueException(mapped.column() + " " + e.getMessage());
        }
    }

    /** Writes the mapped columns into a format's report. */
    public void describe(Map<String, String> mapping) {
        byColumn.values().forEach(mapped -> mapping.put(mapped.column(), mapped.field()));
    }
}
