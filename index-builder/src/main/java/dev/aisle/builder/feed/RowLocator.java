package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.engine.record.StandardField;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives findings the numbers and names that the file's owner knows. For a table that takes one more pass, as far as the
 * last finding, so that a sound file pays nothing and no reader has to carry them. For one thread.
 */
final class RowLocator implements Closeable {
    private final String file;
    private final @Nullable DataTable table;
    private final int[] skus;
    private final int[] ids;
    private final int[] groups;
    private final int[] titles;
    private DataTable.@Nullable Rows rows;
    private @Nullable TableRow current;

    /** {@code uses} is the field that each column gave. */
    RowLocator(UnpackedFile file, Map<String, String> uses) {
        this.file = file.name();
        table = file.foundTable();
        skus = positions(table, uses, StandardField.SKU);
        ids = positions(table, uses, StandardField.PRODUCT_ID);
        groups = positions(table, uses, StandardField.PRODUCT_GROUP_ID);
        titles = positions(table, uses, StandardField.TITLE);
    }

    private static int[] positions(@Nullable DataTable table, Map<String, String> uses, StandardField field) {
        return table == null
                ? new int[0]
                : IntStream.range(0, table.header().size())
                        .filter(position -> gives(uses.get(table.header().get(position)), field))
                        .toArray();
    }

    /** A column may give two fields, as in "product_id and sku". */
    private static boolean gives(@Nullable String use, StandardField field) {
        return use != null && List.of(use.split(" and ", -1)).contains(field.key());
    }

    /** Findings must come in the order of their lines. */
    RowProblem locate(RowFindings.Finding finding) throws IOException {
        long line = finding.line();
        if (finding.item() > 0) {
            return new RowProblem(file, RowProblem.Unit.ITEM, finding.item(), line, finding.name(), finding.cause());
        }
        if (table != null) {
            rows = rows == null ? table.rows() : rows;
            TableRow row = advance(rows, line);
            if (row != null) {
                RowName name = nameOf(row).or(finding.name());
                return new RowProblem(file, RowProblem.Unit.ROW, rows.numberOf(row), line, name, finding.cause());
            }
        }
        return new RowProblem(file, RowProblem.Unit.LINE, line, line, finding.name(), finding.cause());
    }

    private @Nullable TableRow advance(DataTable.Rows pass, long line) throws IOException {
        while (current == null || current.line() < line) {
            TableRow next = pass.next();
            if (next == null) {
                return null;
            }
            current = next;
        }
        return current.line() == line ? current : null;
    }

    private RowName nameOf(TableRow row) {
        String id = first(row, ids);
        return new RowName(first(row, skus), id.isEmpty() ? first(row, groups) : id, first(row, titles));
    }

    private static String first(TableRow row, int[] positions) {
        for (int position : positions) {
            if (!row.cell(position).isEmpty()) {
                return row.cell(position);
            }
        }
        return "";
    }

    @Override
    public void close() throws IOException {
        if (rows != null) {
            rows.close();
        }
    }
}
