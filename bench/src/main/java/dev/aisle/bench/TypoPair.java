package dev.aisle.bench;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.FileOptions;
import dev.aisle.builder.file.HeaderlessShape;
import dev.aisle.builder.file.LocalFile;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.file.UnpackedFiles;
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A misspelled query and its correction. */
record TypoPair(String typed, String meant) {
    private static final String EXPECTED = "rows of a misspelled query and its correction";
    private static final List<String> HEADER = List.of("typed", "meant");

    /** A bad row fails the read, since skipping it would change the figures. */
    static List<TypoPair> readAll(Path path, Path scratch) throws IOException {
        List<TypoPair> pairs = new ArrayList<>();
        try (var saved = UnpackedFiles.open(new LocalFile(path), new FileOptions(EXPECTED, scratch, null), _ -> {})) {
            for (UnpackedFile file : saved.files()) {
                DataTable table = file.table(
                        names -> names.stream().map(Header::key).toList().equals(HEADER) ? 1 : 0,
                        new HeaderlessShape(2, cells -> !cells.contains("")));
                try (DataTable.Rows rows = table.rows()) {
                    for (TableRow row = rows.next(); row != null; row = rows.next()) {
                        pairs.add(of(file, row));
                    }
                }
            }
        }
        if (pairs.isEmpty()) throw new BadFileException(path + " holds no pair; expected " + EXPECTED);
        return pairs;
    }

    private static TypoPair of(UnpackedFile file, TableRow row) {
        if (row.fault() != null || row.cell(0).isEmpty() || row.cell(1).isEmpty()) {
            throw new BadFileException(file.name() + " line " + row.line() + ": "
                    + Objects.requireNonNullElse(row.fault(), "a query is missing; expected " + EXPECTED));
        }
        return new TypoPair(row.cell(0), row.cell(1));
    }
}
