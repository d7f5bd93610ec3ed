package dev.aisle.builder.feed.format.plain;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;

/** A table with the roles of its columns. */
final class MappedTable {
    private final DataTable table;
    private final ColumnMapping layout;
    private final int kindColumn;
    private final boolean mayHaveFamilies;

    MappedTable(DataTable table, ColumnSetting setting) throws IOException {
        int found = RowKind.column(table);
        String kindName = found < 0 || setting.fieldOf(table.header().get(found)) != null
                ? null
                : table.header().get(found);
        this.table = table;
        kindColumn = kindName == null ? -1 : found;
        layout = ColumnMapping.of(
                table.header(),
                setting,
                name -> name.equals(kindName)
                        ? new MappedColumn(name, ColumnRole.IGNORED, 0)
                        : ColumnGuesser.column(name));
        mayHaveFamilies = kindColumn >= 0
                || layout.has(
                        ColumnRole.GROUP,
                        ColumnRole.COLOR,
                        ColumnRole.SIZE,
                        ColumnRole.OPTION_VALUE,
                        ColumnRole.OPTIONS,
                        ColumnRole.VARIANT_TITLE);
    }

    ColumnMapping layout() {
        return layout;
    }

    boolean mayHaveFamilies() {
        return mayHaveFamilies;
    }

    DataTable.Rows rows() throws IOException {
        return table.rows();
    }

    MappedRow of(TableRow row) {
        return layout.draft(row.line(), column -> TextNode.valueOf(row.cell(column)));
    }

    RowKind kind(TableRow row) {
        return RowKind.of(row.cell(kindColumn));
    }
}
