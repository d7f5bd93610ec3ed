package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.FieldParser;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.NumericColumns;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Learns from a table how its values are spelled. */
public final class TableValues {
    private TableValues() {}

    /** Takes a pass over the table, as far as any attribute column may still prove to be numeric. */
    public static MappedRowParser finisher(DataTable table, ColumnMapping layout, FeedOptions options)
            throws IOException {
        List<MappedColumn> columns = layout.columns();
        List<Integer> candidates = IntStream.of(layout.positions(ColumnRole.ATTRIBUTE))
                .filter(position ->
                        !Identifiers.areNamedBy(columns.get(position).name()))
                .filter(position ->
                        columns.indexOf(columns.get(position)) == columns.lastIndexOf(columns.get(position)))
                .boxed()
                .toList();
        Map<MappedColumn, Decimals> numeric = new HashMap<>();
        NumericColumns.of(table, candidates)
                .forEach((position, decimals) -> numeric.put(columns.get(position), decimals));
        var spelling = new FieldParser(
                Decimals.of(
                        table,
                        layout.positions(
                                ColumnRole.PRICE,
                                ColumnRole.SALE_PRICE,
                                ColumnRole.REGULAR_PRICE,
                                ColumnRole.RATING,
                                ColumnRole.POPULARITY)),
                Dates.of(table, layout.positions(ColumnRole.CREATED)),
                options.baseUrl());
        return new MappedRowParser(spelling, numeric);
    }
}
