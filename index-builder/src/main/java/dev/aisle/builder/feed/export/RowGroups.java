package dev.aisle.builder.feed.export;

import static dev.aisle.builder.spill.OffHeapHashTable.ABSENT;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.spill.OffHeapHashTable;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Groups rows by a key, on disk, so that the heap does not grow with them. The rows of a key form a linked list in a
 * temporary file, and a hash table holds the end of each list. Where the system allows, the file is unlinked at once,
 * so that not even a killed process leaves it behind. All adding comes before any reading. For one thread.
 */
@SuppressWarnings("MustBeClosedChecker") // close() closes the arena.
public final class RowGroups implements Closeable {
    /** The rows of one key, and the bytes of the largest. */
    public record Group(String key, List<TableRow> rows, int largestRow) {}

    /** An entry begins with its size and the position of the key's previous row. Its line, key and cells follow. */
    private static final int BODY = Integer.BYTES + Long.BYTES;

    private final FileChannel channel;
    private final OutputStream out;
    private final Arena arena = Arena.ofConfined();
    private final OffHeapHashTable lastRows;
    private MemorySegment mapped = MemorySegment.NULL;
    private long end;
    private long cursor;

    public RowGroups(Path scratch) throws IOException {
        channel = FileChannel.open(Files.createTempFile(scratch, "rows-", ""), READ, WRITE, DELETE_ON_CLOSE);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        lastRows = OffHeapHashTable.map();
    }

    public void add(String key, TableRow row) throws IOException {
        var texts = new byte[1 + row.cells().size()][];
        int size = BODY + Long.BYTES + Integer.BYTES;
        for (int i = 0; i < texts.length; i++) {
            texts[i] = (i == 0 ? key : row.cells().get(i - 1)).getBytes(UTF_8);
            size += Integer.BYTES + texts[i].length;
        }
        ByteBuffer entry = ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
        entry.putInt(size).putLong(lastRows.put(key, end)).putLong(row.line()).putInt(texts.length);
        for (byte[] text : texts) {
            entry.putInt(text.length).put(text);
        }
        out.write(entry.array());
        end += size;
    }

    /** Adds one value, such as a parent's SKU, that was found on the given line. */
    public void add(String key, long line, String value) throws IOException {
        add(key, new TableRow(line, List.of(value), null));
    }

    /** The values of a key in the order they were added, if any. */
    public List<String> values(String key) throws IOException {
        return rows(key).stream().map(row -> row.cell(0)).toList();
    }

    /** The rows of a key in the order they were added, if any. */
    public List<TableRow> rows(String key) throws IOException {
        map();
        return group(key).rows();
    }

    /** Returns the next group in the order of their first rows, or null after the last. */
    public @Nullable Group next() throws IOException {
        map();
        while (cursor < end) {
            long position = cursor;
            cursor += size(position);
            if (previous(position) == ABSENT) {
                return group(text(body(position).position(Long.BYTES + Integer.BYTES)));
            }
        }
        return null;
    }

    private void map() throws IOException {
        if (mapped.byteSize() < end) {
            out.flush();
            mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, end, arena);
        }
    }

    private Group group(String key) {
        var rows = new ArrayList<TableRow>();
        long bytes = 0;
        int largest = 0;
        for (long position = lastRows.get(key); position != ABSENT; position = previous(position)) {
            rows.add(row(body(position)));
            bytes += size(position);
            largest = Math.max(largest, size(position));
            if (bytes > ProductRecords.LARGEST_BYTES) {
                throw new BadFileException("line " + rows.getLast().line() + ": " + ProductRecords.TOO_LARGE);
            }
        }
        Collections.reverse(rows);
        return new Group(key, rows, largest);
    }

    private int size(long position) {
        return mapped.get(JAVA_INT_UNALIGNED, position);
    }

    private long previous(long position) {
        return mapped.get(JAVA_LONG_UNALIGNED, position + Integer.BYTES);
    }

    private ByteBuffer body(long position) {
        byte[] bytes = mapped.asSlice(position + BODY, size(position) - BODY).toArray(JAVA_BYTE);
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    private static TableRow row(ByteBuffer body) {
        long line = body.getLong();
        var keyAndCells = new String[body.getInt()];
        Arrays.setAll(keyAndCells, _ -> text(body));
        return new TableRow(line, Arrays.asList(keyAndCells).subList(1, keyAndCells.length), null);
    }

    @SuppressWarnings("ByteBufferBackingArray") // body() wraps a whole array.
    private static String text(ByteBuffer body) {
        int length = body.getInt();
        body.position(body.position() + length);
        return length == 0 ? "" : new String(body.array(), body.position() - length, length, UTF_8);
    }

    @Override
    public void close() throws IOException {
        try (channel;
                lastRows) {
            arena.close();
        }
    }
}
