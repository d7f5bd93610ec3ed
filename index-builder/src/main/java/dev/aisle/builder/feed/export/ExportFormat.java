package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import java.io.IOException;
import java.util.List;

/** What the rows of one platform's export mean. {@link ExportReader} calls the methods in the order below. */
public interface ExportFormat {
    /**
     * Takes a first pass over the table, if a row alone does not show which product it belongs to. What is added to
     * {@code links} can be looked up in {@link #group}.
     */
    default void findParents(RowGroups links) throws IOException {}

    /**
     * Adds a row to {@code products}, under the key of the product that it belongs to.
     *
     * @throws BadValueException if the row should belong to one, and does not say which
     */
    void group(TableRow row, RowGroups links, RowGroups products) throws IOException;

    /**
     * Makes records of the rows that share a key, which come in the file's order. Called on any thread.
     *
     * @throws BadValueException if a value spoils the whole product
     */
    void read(String key, List<TableRow> rows, ProductRecords records);
}
