package dev.aisle.builder.file;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table. A workbook's dates come in ISO 8601, and its numbers as plain digits with a point. They never
 * have exactly three decimals, since {@code 1.234} could be read as a thousands separator.
 *
 * @param line where the row begins, counted from 1
 * @param fault why the cells cannot be trusted, with the remedy
 */
public record TableRow(
        long line, List<String> cells, @Nullable String fault) {
    static final int MAX_CELLS = 2000;
    static final int MAX_CHARS = 1 << 20;

    private static final char DOS_END_OF_FILE = 0x1a;

    /** A row whose cells held {@code chars} characters, with a fault if it is over a limit. */
    static TableRow limited(long line, List<String> cells, long chars) {
        var row = new TableRow(line, cells, null);
        if (chars > MAX_CHARS) {
            return row.withFault("the row is over the limit of 1 MiB; shorten its longest cell");
        }
        return cells.size() > MAX_CELLS
                ? row.withFault("the row is over the limit of " + MAX_CELLS + " cells; remove some")
                : row;
    }

    /** The trimmed cell, or an empty one if {@code column} is -1 or past the end. */
    public String cell(int column) {
        return column < 0 || column >= cells.size() ? "" : trim(cells.get(column));
    }

    boolean isEmpty() {
        return fault == null && cells.stream().allMatch(cell -> trim(cell).isEmpty());
    }

    TableRow withFault(String cause) {
        return new TableRow(line, cells, cause);
    }

    /** Trims white space, no-break spaces, and the byte-order marks that concatenated files have on later lines. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        if (c > ' ' && c < 0xa0) {
            return false;
        }
        return c == 0
                || c == DOS_END_OF_FILE
                || Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == '\u200B'
                || c == '\uFEFF';
    }
}
