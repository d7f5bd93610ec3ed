package dev.aisle.builder.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;

/** Converts a sheet's cells to text that has only one reading, as {@link TableRow} describes. */
final class XlsxCells {
    /** A spreadsheet keeps 15 significant digits. Any further ones are floating-point noise. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#]*[dy][^#]*");
    private static final Pattern ZEROS = Pattern.compile("0{2,30}");
    private static final double LAST_DAY = 2_958_466;

    private XlsxCells() {}

    static TableRow of(long line, Row row) {
        var cells = new ArrayList<String>();
        long chars = 0;
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            cells.add(text);
            chars += text.length();
        }
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return TableRow.limited(line, cells, chars);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell, number.doubleValue()) ? date(cell.asDate()) : number(number, format(cell));
        }
        String text = cell.getText();
        if (text.contains("_x")) {
            text = ESCAPE.matcher(text)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        }
        return text.replace("\r\n", "\n");
    }

    private static String format(Cell cell) {
        return Objects.requireNonNullElse(cell.getDataFormatString(), "");
    }

    private static boolean isDate(Cell cell, double days) {
        return days >= 1
                && days < LAST_DAY
                && DATE_FORMAT
                        .matcher(LITERALS.matcher(format(cell)).replaceAll(""))
                        .matches();
    }

    private static String date(LocalDateTime exact) {
        LocalDateTime time = exact.plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + "Z";
    }

    private static String number(BigDecimal exact, String format) {
        BigDecimal number = exact.scale() > 0 ? exact.round(DIGITS).stripTrailingZeros() : exact;
        long wholeDigits = (long) number.precision() - number.scale();
        if (Math.abs(wholeDigits) > DIGITS.getPrecision() && number.scale() != 0) {
            return number.toString(); // The exponent shows that a long code has lost its last digits.
        }
        String digits = number.toPlainString();
        if (number.scale() <= 0 && number.signum() >= 0 && ZEROS.matcher(format).matches()) {
            return "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
        }
        return number.scale() == 3 ? digits + "0" : digits;
    }
}
