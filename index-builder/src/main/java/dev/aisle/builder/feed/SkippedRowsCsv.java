package dev.aisle.builder.feed;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Writes skipped rows to a file that a spreadsheet opens as UTF-8, and in which no cell is a formula. For one thread. */
public final class SkippedRowsCsv implements ReadListener, Closeable {
    /** Also after white space, and in the full-width signs of East Asia. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]", Pattern.UNICODE_CHARACTER_CLASS);

    private final CsvWriter csv;

    public SkippedRowsCsv(Path file) throws IOException {
        Writer out = Files.newBufferedWriter(file);
        out.write('\uFEFF');
        csv = CsvWriter.builder().build(out);
        csv.writeRecord("file", "row", "line", "sku", "id", "title", "cause");
    }

    @Override
    public void skipped(RowProblem row) throws IOException {
        try {
            csv.writeRecord(
                    text(row.feed()),
                    Long.toString(row.number()),
                    Long.toString(row.line()),
                    text(row.name().sku()),
                    text(row.name().id()),
                    text(row.name().title()),
                    text(row.cause()));
        } catch (UncheckedIOException e) {
            throw new IOException("could not write the skipped rows: " + e.getMessage(), e);
        }
    }

    private static String text(String cell) {
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
