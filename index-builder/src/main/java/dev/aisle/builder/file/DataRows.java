package dev.aisle.builder.file;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows under a header that hold data. */
record DataRows(DataTable.Rows all, HeaderSearch.HeaderRow header) implements DataTable.Rows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand |sub-?)?totals?|sum|summe|gesamt(summe)?|totale|totaal|somme|suma|razem|итого|合計|合计) ?:?");

    @Override
    public @Nullable TableRow next() throws IOException {
        TableRow row = all.next();
        while (row != null && (row.line() <= header.line() || row.isEmpty() || repeatsHeader(row))) {
            row = all.next();
        }
        return row != null && !header.ofList() && isTotal(row)
                ? row.withFault("the row is a total of the others; remove it")
                : row;
    }

    /** A spreadsheet's row of sums, which would pass for a product: a word such as "Total", then only figures. */
    private static boolean isTotal(TableRow row) {
        int first = 0;
        while (first < row.cells().size() && row.cell(first).isEmpty()) {
            first++;
        }
        return TOTAL.matcher(row.cell(first)).matches()
                && row.cells().stream().skip(first + 1L).allMatch(DataRows::isFigure);
    }

    private static boolean isFigure(String cell) {
        return cell.isBlank()
                || (cell.chars().anyMatch(Character::isDigit)
                        && cell.chars().filter(Character::isLetter).count() <= 3);
    }

    private boolean repeatsHeader(TableRow row) {
        List<String> names = header.names();
        for (int column = 0; column < names.size(); column++) {
            if (!row.cell(column).equalsIgnoreCase(names.get(column))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        all.close();
    }
}
