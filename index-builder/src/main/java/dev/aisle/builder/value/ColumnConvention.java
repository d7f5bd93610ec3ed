package dev.aisle.builder.value;

import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds which of several ways of writing some columns follow, from the values that can be read in only one. */
final class ColumnConvention {
    private static final int ENOUGH_WITNESSES = 1000;

    private ColumnConvention() {}

    /** Empty if no value shows a way, or if they show different ones. */
    static <T> Optional<T> of(DataTable table, int[] columns, Function<String, Optional<T>> shownBy)
            throws IOException {
        Set<T> shown = new HashSet<>();
        int witnesses = 0;
        try (DataTable.Rows rows = table.rows()) {
            for (TableRow row = rows.next(); row != null && witnesses < ENOUGH_WITNESSES; row = rows.next()) {
                for (int column : columns) {
                    Optional<T> way = row.fault() == null ? shownBy.apply(row.cell(column)) : Optional.empty();
                    if (way.isPresent()) {
                        shown.add(way.get());
                        witnesses++;
                    }
                }
            }
        }
        return shown.size() == 1 ? Optional.of(shown.iterator().next()) : Optional.empty();
    }
}
