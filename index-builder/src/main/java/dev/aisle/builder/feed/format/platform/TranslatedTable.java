package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Translations;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table that has a column for each language of a text. The best language's column stands for them all, and where its
 * cell is empty, it gets the next best. Thread-safe.
 */
final class TranslatedTable implements DataTable {
    private final DataTable table;
    /** For each text, the positions of its columns, the best first. */
    private final List<List<Integer>> texts;

    TranslatedTable(DataTable table, Platform platform, String language) {
        this.table = table;
        List<String> header = table.header();
        texts = List.copyOf(IntStream.range(0, header.size())
                .boxed()
                .filter(position -> !platform.languageOf(header.get(position)).isEmpty())
                .sorted(Comparator.comparing(
                        position -> platform.languageOf(header.get(position)), Translations.preferring(language)))
                .collect(Collectors.groupingBy(position -> platform.withoutLanguage(header.get(position))))
                .values());
    }

    /** Whether another language's column stands for this one. */
    boolean isPassedOver(String column) {
        int position = header().indexOf(column);
        return texts.stream().anyMatch(positions -> positions.indexOf(position) > 0);
    }

    @Override
    public List<String> header() {
        return table.header();
    }

    @Override
    public String layout() {
        return table.layout();
    }

    @Override
    public Rows rows() throws IOException {
        Rows rows = table.rows();
        return texts.isEmpty()
                ? rows
                : new Rows() {
                    @Override
                    public @Nullable TableRow next() throws IOException {
                        TableRow row = rows.next();
                        return row == null ? null : filled(row);
                    }

                    @Override
                    public void close() throws IOException {
                        rows.close();
                    }
                };
    }

    private TableRow filled(TableRow row) {
        var cells = new ArrayList<>(row.cells());
        for (List<Integer> positions : texts) {
            if (positions.getFirst() < cells.size()) {
                positions.stream()
                        .map(row::cell)
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .ifPresent(cell -> cells.set(positions.getFirst(), cell));
            }
        }
        return new TableRow(row.line(), cells, row.fault());
    }
}
