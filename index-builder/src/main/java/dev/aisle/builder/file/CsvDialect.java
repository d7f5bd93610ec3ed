package dev.aisle.builder.file;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.aisle.engine.input.Json;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How separated text is written.
 *
 * @param padded whether there are spaces between separators and quotes, which needs a slower parser
 */
record CsvDialect(char separator, boolean padded) {
    private static final String SEPARATORS = ",;\t|~^";
    private static final Pattern HINT = Pattern.compile("(?i)\\s*+\"?sep=([^\"\\r\\n])");

    /** The dialects that a file with this beginning may have. Excel's {@code sep=} line leaves only one. */
    static List<CsvDialect> candidates(String sample) {
        Matcher hint = HINT.matcher(sample);
        return (hint.lookingAt() ? hint.group(1) : SEPARATORS)
                .chars()
                .filter(separator -> separator == ',' || sample.indexOf(separator) >= 0)
                .mapToObj(separator -> new CsvDialect((char) separator, isPadded(sample, (char) separator)))
                .toList();
    }

    /** Whether a first row is Excel's {@code sep=} line, which Excel does not show. */
    static boolean isHint(TableRow row) {
        return row.cell(0).length() <= "sep=;".length() && row.cell(0).regionMatches(true, 0, "sep=", 0, 4);
    }

    private static boolean isPadded(String sample, char separator) {
        String quoted = Pattern.quote(String.valueOf(separator));
        return separator > ' '
                && Pattern.compile("(?m)(^|" + quoted + ") ++\"[^\"]|[^\"]\" ++" + quoted)
                        .matcher(sample)
                        .find();
    }

    /** Many programs that write tabs quote nothing, so that a quote is just a character. */
    boolean quotesMayBeText() {
        return separator == '\t';
    }

    CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(padded)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    String separatorName() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            default -> Json.quote(String.valueOf(separator));
        };
    }
}
