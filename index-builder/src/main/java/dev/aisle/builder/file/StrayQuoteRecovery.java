package dev.aisle.builder.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lines one at a time after a stray quote. A line counts as sound only if it has as many cells as the header. */
record StrayQuoteRecovery(CsvDialect dialect, int width) {
    static final int ANY_WIDTH = -1;

    private static final String FAULT = "a quote in or before this row is not closed or not doubled;"
            + " put quotes around the cell, and write \"\" for each quote inside it";

    /** Whether the text begins with full rows of one line each, if its quotes are taken for text. */
    boolean areRows(String text) {
        return text.contains("\n")
                && text.lines()
                        .filter(line -> !line.isEmpty())
                        .limit(2)
                        .allMatch(line -> split(line).size() == width);
    }

    TableRow read(long number, String line) {
        if (line.isBlank()) {
            return new TableRow(number, List.of(), null);
        }
        TableRow parsed = parse(number, line);
        if (parsed != null && fits(parsed.cells())) {
            return parsed;
        }
        List<String> cells = split(line);
        TableRow row = TableRow.limited(
                number, cells.stream().map(StrayQuoteRecovery::unquoted).toList(), line.length());
        boolean believed =
                fits(cells) && (dialect.quotesMayBeText() || cells.stream().noneMatch(StrayQuoteRecovery::opensQuote));
        return believed || row.isEmpty() ? row : row.withFault(FAULT);
    }

    private @Nullable TableRow parse(long number, String line) {
        try {
            return dialect.parser().ofSingleCsvRecord(new CsvCells(), line).at(number);
        } catch (CsvParseException _) {
            return null; // This is the line with the stray quote.
        }
    }

    private List<String> split(String line) {
        return List.of(line.split(Pattern.quote(String.valueOf(dialect.separator())), TableRow.MAX_CELLS + 1));
    }

    private boolean fits(List<String> cells) {
        return width == ANY_WIDTH || cells.size() == width;
    }

    private static boolean opensQuote(String cell) {
        return cell.lastIndexOf('"') == 0;
    }

    private static String unquoted(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
    }
}
