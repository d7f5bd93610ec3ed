package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.export.RowGroups;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a table whose variants name their product, with each product's row right above its variants. The rows
 * wait on disk. Those with a fault come first.
 */
final class LinkedRows implements DataTable.Rows {
    private final PlatformTable table;
    private final RowGroups groups;
    private final DataTable.Rows source;
    private final Queue<TableRow> ready = new ArrayDeque<>();
    private boolean hasEnded;

    LinkedRows(PlatformTable table) throws IOException {
        this.table = table;
        groups = new RowGroups(table.options().scratch());
        source = table.data().rows();
    }

    @Override
    public @Nullable TableRow next() throws IOException {
        while (!hasEnded) {
            TableRow row = source.next();
            if (row == null) {
                hasEnded = true;
            } else if (row.fault() != null) {
                return row;
            } else {
                String key = table.text(row, isVariant(row) ? ColumnRole.GROUP : ColumnRole.ID);
                groups.add(key.isEmpty() ? "\0" + row.line() : key, row);
            }
        }
        RowGroups.Group group = ready.isEmpty() ? groups.next() : null;
        if (group != null) {
            group.rows().stream().sorted(Comparator.comparing(this::isVariant)).forEach(ready::add);
        }
        return ready.poll();
    }

    private boolean isVariant(TableRow row) {
        return !table.text(row, ColumnRole.GROUP).isEmpty();
    }

    @Override
    public void close() throws IOException {
        try (groups) {
            source.close();
        }
    }
}
