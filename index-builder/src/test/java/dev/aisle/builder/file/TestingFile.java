package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Bytes that can be read once, as from a pipe, and what reading them gave. */
record TestingFile(String name, InputStream open) implements FileSource {
    record Read(String text, List<TableRow> rows, String savedAs, List<String> doubts) {
        /** Each row as its line and its cells, or its line and "bad". */
        List<String> lines() {
            return rows.stream()
                    .map(row -> row.line() + ": "
                            + (row.fault() != null
                                    ? "bad"
                                    : IntStream.range(0, row.cells().size())
                                            .mapToObj(row::cell)
                                            .collect(joining("|"))))
                    .toList();
        }
    }

    static UnpackedFiles open(byte[] bytes, Path scratch, Charset encoding) throws IOException {
        return UnpackedFiles.open(
                new TestingFile("shop", new ByteArrayInputStream(bytes)),
                new FileOptions("a list", scratch, encoding),
                _ -> {});
    }

    static Read text(byte[] bytes, Path scratch, Charset encoding) throws IOException {
        try (UnpackedFiles saved = open(bytes, scratch, encoding)) {
            UnpackedFile file = saved.files().getFirst();
            return new Read(new String(file.utf8().readAllBytes(), UTF_8), List.of(), file.savedAs(), file.doubts());
        }
    }

    static Read table(byte[] bytes, Path scratch) throws IOException {
        try (UnpackedFiles saved = open(bytes, scratch, null)) {
            UnpackedFile file = saved.files().getFirst();
            DataTable table = file.table(TestingFile::score);
            return new Read(String.join("|", table.header()), rows(table), file.savedAs(), file.doubts());
        }
    }

    static List<TableRow> rows(DataTable table) throws IOException {
        var all = new ArrayList<TableRow>();
        try (DataTable.Rows rows = table.rows()) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                all.add(row);
            }
        }
        return all;
    }

    static int score(List<String> header) {
        return (int)
                header.stream().filter(Set.of("id", "title", "price")::contains).count();
    }
}
