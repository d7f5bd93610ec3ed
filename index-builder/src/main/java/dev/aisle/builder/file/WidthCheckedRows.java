package dev.aisle.builder.file;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The data rows of separated text, each checked against the header's width. */
final class WidthCheckedRows implements DataTable.Rows {
    private final String name;
    private final CsvRows csv;
    private final DataTable.Rows rows;
    private final int width;
    private boolean anyFull;
    private boolean anyShort;

    WidthCheckedRows(String name, CsvRows csv, HeaderSearch.HeaderRow header) {
        this.name = name;
        this.csv = csv;
        rows = new DataRows(csv, header);
        width = header.names().size();
    }

    @Override
    public @Nullable TableRow next() throws IOException {
        TableRow row = rows.next();
        if (row == null || row.fault() != null) {
            return row;
        }
        int cells = row.cells().size();
        if (cells >= width) {
            anyFull = true;
            return overflows(row) ? misshapen(row, "put quotes around a cell that holds the separator") : row;
        }
        // A short last row means a cut-off file, unless earlier rows also left off their last empty cells.
        if (csv.lacksLineEnd() && anyFull && !anyShort) {
            throw new BadFileException(("%s is cut off: line %d ends after %d of %d cells; export or copy it again,"
                            + " or end the line if it is whole")
                    .formatted(name, row.line(), cells, width));
        }
        if (cells == 1 && width > 2) {
            return misshapen(row, "complete it or remove it");
        }
        anyShort = true;
        return row;
    }

    @Override
    public long numberOf(TableRow last) {
        return csv.numberOf(last);
    }

    private boolean overflows(TableRow row) {
        for (int column = width; column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private TableRow misshapen(TableRow row, String remedy) {
        int cells = row.cells().size();
        return row.withFault("the row has %d %s where the header has %d; %s"
                .formatted(cells, cells == 1 ? "cell" : "cells", width, remedy));
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
