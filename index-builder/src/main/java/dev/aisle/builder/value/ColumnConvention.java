package dev.aisle.builder.value;

import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds which of several ways of writing some columns follow, such as day or month first, from the values that can be
 * read in only one way. That takes a further pass over the table, so it waits until an ambiguous value comes up.
 */
final class ColumnConvention<T> {
    private static final int ENOUGH_EXAMPLES = 1000;

    private final DataTable table;
    private final int[] columns;
    private final Function<String, Optional<T>> shownBy;
    private @Nullable Set<T> shown;

    ColumnConvention(DataTable table, int[] columns, Function<String, Optional<T>> shownBy) {
        this.table = table;
        this.columns = columns;
        this.shownBy = shownBy;
    }

    /** Empty if no value shows a way, or if they show different ones. The first caller takes the pass. */
    synchronized Optional<T> get() {
        if (shown == null) {
            shown = scan();
        }
        return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
    }

    private Set<T> scan() {
        List<T> examples = new ArrayList<>();
        try (DataTable.Rows rows = table.rows()) {
            for (TableRow row = rows.next(); row != null && examples.size() < ENOUGH_EXAMPLES; row = rows.next()) {
                if (row.fault() == null) {
                    for (int column : columns) {
                        shownBy.apply(row.cell(column)).ifPresent(examples::add);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Set.copyOf(examples);
    }
}
