package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.TableRow;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Rows by key, on disk, so that the heap does not grow with them. All adding comes before any reading. For one thread.
 */
public final class RowGroups implements Closeable {
    /** The rows of one key, and the bytes of the largest. */
    record Group(String key, List<TableRow> rows, int largestRow) {}

    private final LinkedRowFile file;
    /** The position of each key's last row, which links to the one before. */
    private final KeyTable lastRows = new KeyTable();

    private boolean reading;

    public RowGroups(Path scratch) throws IOException {
        file = new LinkedRowFile(scratch);
    }

    public void add(String key, TableRow row) throws IOException {
        int group = lastRows.findOrAdd(key, LinkedRowFile.NONE);
        lastRows.setValue(group, file.append(lastRows.value(group), key, row));
    }

    /** The rows of a key in the order they were added, if any. */
    public List<TableRow> rows(String key) throws IOException {
        int group = lastRows.find(key);
        return group < 0 ? List.of() : group(group).rows();
    }

    /** How many keys there are. Their groups are numbered in the order of their first rows. */
    int size() {
        return lastRows.size();
    }

    Group group(int group) throws IOException {
        if (!reading) {
            file.startReading();
            reading = true;
        }
        var rows = new ArrayList<TableRow>();
        long bytes = 0;
        int largest = 0;
        for (long position = lastRows.value(group); position != LinkedRowFile.NONE; position = file.link(position)) {
            TableRow row = file.row(position);
            rows.add(row);
            bytes += file.size(position);
            largest = Math.max(largest, file.size(position));
            if (bytes > ProductRecords.LARGEST_BYTES) {
                throw new BadFileException("line " + row.line() + ": " + ProductRecords.TOO_LARGE);
            }
        }
        Collections.reverse(rows);
        return new Group(file.key(lastRows.value(group)), rows, largest);
    }

    @Override
    public void close() throws IOException {
        try (file) {
            lastRows.close();
        }
    }
}
