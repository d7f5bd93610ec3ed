package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a table by a {@link ColumnMapping}, one record at most from each row. */
public record MappedTableReader(
        String format,
        Map<String, String> columnUses,
        Function<TableRow, @Nullable MappedRow> variantOf,
        MappedRowParser parser,
        DataTable.Rows rows)
        implements FormatReader {
    /**
     * {@code variantOf} is called in feed order. It returns the row with its id, or null if the row makes no record of
     * its own. It throws a {@link BadValueException} if the row lacks an id that the format requires.
     */
    public MappedTableReader(
            String format,
            DataTable table,
            ColumnMapping mapping,
            FeedOptions options,
            Function<TableRow, @Nullable MappedRow> variantOf)
            throws IOException {
        this(format, mapping.uses(), variantOf, new MappedRowParser(table, mapping, options), table.rows());
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        for (TableRow row = rows.next(); row != null; row = rows.next()) {
            if (row.fault() != null) {
                return new FeedEntry.Bad(row.line(), "cells", row.fault());
            }
            try {
                MappedRow variant = variantOf.apply(row);
                if (variant != null) {
                    return parser.entry(List.of(variant), variant.size());
                }
            } catch (BadValueException e) {
                return new FeedEntry.Bad(row.line(), "id", e.getMessage());
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
