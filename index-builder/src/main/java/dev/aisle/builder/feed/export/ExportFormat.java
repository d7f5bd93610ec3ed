package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.file.TableRow;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** What the rows of one platform's export mean. */
public interface ExportFormat extends Closeable {
    /** What the report calls the format. */
    String format();

    /** Each column in order, and the field that it gives. */
    Map<String, String> mapping();

    /** Whether {@link #sort} can answer only after {@link #survey} has seen every row, which takes a further pass. */
    default boolean needsSurvey() {
        return false;
    }

    default void survey(TableRow row) throws IOException {}

    /**
     * Adds a row to the product that it belongs to.
     *
     * @throws BadValueException if the row should belong to one, and does not say which
     */
    void sort(TableRow row, RowGroups products) throws IOException;

    /**
     * Makes records of the rows that share a key, which come in the file's order. Called on any thread.
     *
     * @throws BadValueException if a value spoils the whole product
     */
    void read(String key, List<TableRow> rows, ProductRecords records);

    @Override
    default void close() throws IOException {}
}
