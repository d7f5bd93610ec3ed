package dev.aisle.builder.file;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Describes the rows of a table whose columns have a customary order, so that it can be read without a header.
 *
 * @param isRow whether {@code width} trimmed cells could be one of its rows
 */
public record HeaderlessShape(int width, Predicate<List<String>> isRow) {
    boolean fits(TableRow row) {
        List<String> cells = IntStream.range(0, Math.max(width, row.cells().size()))
                .mapToObj(row::cell)
                .toList();
        return row.fault() == null
                && cells.stream().skip(width).allMatch(String::isEmpty)
                && cells.stream().noneMatch(cell -> cell.contains("\t"))
                && isRow.test(cells.subList(0, width));
    }
}
