package dev.aisle.builder.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Every row of separated text, the header too. If a quote breaks the rules, the lines that it would swallow are read
 * again one by one, so that a stray quote costs at most its own row.
 */
final class CsvRows implements DataTable.Rows {
    private final String name;
    private final CsvLineReader lines;
    private final CsvDialect dialect;
    private final StrayQuoteRecovery recovery;
    private final boolean isSample;
    private Iterator<CsvCells.Parsed> parser;
    private Iterator<String> swallowed = Collections.emptyIterator();
    private long line;
    private long number;

    /** {@code width} is {@link StrayQuoteRecovery#ANY_WIDTH} for a sample of the file, which may stop anywhere. */
    CsvRows(String name, Reader text, CsvDialect dialect, int width) {
        this.name = name;
        this.dialect = dialect;
        isSample = width == StrayQuoteRecovery.ANY_WIDTH;
        lines = new CsvLineReader(text);
        recovery = new StrayQuoteRecovery(dialect, width);
        parser = dialect.parser().build(new CsvCells(), lines).iterator();
    }

    @Override
    public @Nullable TableRow next() throws IOException {
        TableRow row = read();
        if (row != null && (row.line() > 1 || !CsvDialect.isHint(row))) {
            number++;
        }
        return row;
    }

    @Override
    public long numberOf(TableRow last) {
        return number;
    }

    private @Nullable TableRow read() throws IOException {
        if (swallowed.hasNext()) {
            return recovery.read(++line, swallowed.next());
        }
        line = lines.release();
        try {
            if (!parser.hasNext()) {
                return null;
            }
            TableRow row = parser.next().at(line);
            boolean suspect = lines.isFull()
                    || (dialect.quotesMayBeText() && lines.spansLines() && recovery.areRows(lines.wholeLines()));
            return suspect ? startOver() : row;
        } catch (CsvParseException e) {
            for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
                if (cause instanceof BadFileException || cause instanceof UncheckedIOException) {
                    throw (RuntimeException) cause;
                }
                if (cause instanceof Error error) {
                    throw error;
                }
            }
            return startOver();
        }
    }

    /** Whether the row that was returned last ends without a line end. */
    boolean lacksLineEnd() {
        return !lines.endsLine();
    }

    private TableRow startOver() throws IOException {
        boolean unclosed = lines.isExhausted();
        String text = lines.wholeLines();
        boolean areRows = dialect.quotesMayBeText() && recovery.areRows(text);
        if (lines.isFull() && !(areRows && lines.spansLines() && (lines.endsLine() || lines.isExhausted()))) {
            throw new BadFileException(
                    "%s line %d begins a row that is over the limit of 8 MiB; look there for a quote that is never closed"
                            .formatted(name, line));
        }
        if (unclosed && !areRows && !isSample) {
            throw new BadFileException(
                    "%s is cut off: a quote in the row on line %d is never closed; export or copy it again, or close the quote"
                            .formatted(name, line));
        }
        parser = dialect.parser().build(new CsvCells(), lines).iterator();
        swallowed = text.lines().iterator();
        return recovery.read(line, swallowed.next());
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
