package dev.aisle.builder.file;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/** A header and the rows under it, from separated text or a spreadsheet. Thread-safe. */
public interface DataTable {
    /** The column names, trimmed and as spelled. */
    List<String> header();

    /** Starts a pass at the first data row. Several passes may be open at once, and the caller closes each. */
    Rows rows() throws IOException;

    /** Where in its file the table was found, for the report: "separated by commas, header on line 3". */
    String layout();

    /** A warning for the file's owner, worded to follow the file's name in a sentence. */
    default Optional<String> doubt() {
        return Optional.empty();
    }

    /** Takes a whole pass over the rows that have no fault. */
    default void forEachSoundRow(IOConsumer<TableRow> action) throws IOException {
        try (Rows rows = rows()) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                if (row.fault() == null) {
                    action.accept(row);
                }
            }
        }
    }

    /** One pass, for one thread. It leaves out empty rows and repeats of the header. */
    interface Rows extends Closeable {
        /**
         * Returns the next row, or null after the last.
         *
         * @throws BadFileException if the file is cut off or damaged
         */
        @Nullable
        TableRow next() throws IOException;

        /** The number that a spreadsheet shows for the row that was returned last. */
        default long numberOf(TableRow last) {
            return last.line();
        }
    }
}
