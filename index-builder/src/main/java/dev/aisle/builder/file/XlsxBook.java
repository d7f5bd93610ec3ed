package dev.aisle.builder.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An open workbook, whose sheets are streamed. For one thread. */
final class XlsxBook implements Closeable {
    private final String name;
    private final ReadableWorkbook workbook;

    XlsxBook(String name, Path file) {
        this.name = name;
        workbook = guarded(name, () -> new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(file), true)));
    }

    /** The xlsx library fails if it is asked for the cell formats of a workbook that has none. */
    private static boolean hasStyles(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            return zip.getEntry("xl/styles.xml") != null;
        }
    }

    List<String> visibleSheets() {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
    }

    /** Every row of a sheet. Closing them closes the workbook. */
    DataTable.Rows rows(String sheet) {
        return new DataTable.Rows() {
            private @Nullable Iterator<Row> rows;
            private long line;

            @Override
            public @Nullable TableRow next() {
                return guarded(name, this::read).orElse(null);
            }

            @SuppressWarnings("StreamResourceLeak") // It closes with the workbook.
            private Optional<TableRow> read() throws IOException {
                if (rows == null) {
                    rows = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
                }
                if (!rows.hasNext()) {
                    return Optional.empty();
                }
                Row row = rows.next();
                line = Math.max(line + 1, row.getRowNum()); // A row need not state its number.
                return Optional.of(XlsxCells.of(line, row));
            }

            @Override
            public void close() throws IOException {
                workbook.close();
            }
        };
    }

    /** The xlsx library does not validate, so a malformed file can make it throw any exception. */
    private static <T> T guarded(String name, Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception e) {
            throw new BadFileException(name + " is a workbook that cannot be read; save it again as xlsx or CSV", e);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
