package dev.aisle.builder.feed.export;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.aisle.builder.file.TableRow;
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
import java.util.Arrays;

/**
 * Rows in a temporary file, each with a key and a link to an earlier one. All writing comes before any reading. Where the system
 * allows it the file has no name, so that not even a killed process leaves it behind. For one thread.
 */
@SuppressWarnings("MustBeClosedChecker") // close() closes the arena.
final class LinkedRowFile implements Closeable {
    static final long NONE = -1;

    private static final int LINK = Integer.BYTES;
    private static final int KEY_LENGTH = LINK + Long.BYTES;
    private static final int KEY = KEY_LENGTH + Integer.BYTES;

    private final FileChannel channel;
    private final OutputStream out;
    private final Arena arena = Arena.ofConfined();
    private MemorySegment mapped = MemorySegment.NULL;
    private long end;

    LinkedRowFile(Path scratch) throws IOException {
        channel = FileChannel.open(Files.createTempFile(scratch, "rows-", ""), READ, WRITE, DELETE_ON_CLOSE);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    }

    /** Returns the position of the new entry. */
    long append(long link, String key, TableRow row) throws IOException {
        byte[] keyBytes = key.getBytes(UTF_8);
        var texts = new byte[row.cells().size()][];
        int size = KEY + keyBytes.length + Long.BYTES + Integer.BYTES * (1 + texts.length);
        for (int i = 0; i < texts.length; i++) {
            texts[i] = row.cells().get(i).getBytes(UTF_8);
            size += texts[i].length;
        }
        ByteBuffer entry = ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
        entry.putInt(size).putLong(link).putInt(keyBytes.length).put(keyBytes);
        entry.putLong(row.line()).putInt(texts.length);
        for (byte[] text : texts) {
            entry.putInt(text.length).put(text);
        }
        out.write(entry.array());
        end += size;
        return end - size;
    }

    void startReading() throws IOException {
        out.flush();
        mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, end, arena);
    }

    int size(long position) {
        return mapped.get(JAVA_INT_UNALIGNED, position);
    }

    long link(long position) {
        return mapped.get(JAVA_LONG_UNALIGNED, position + LINK);
    }

    String key(long position) {
        return new String(mapped.asSlice(position + KEY, keyLength(position)).toArray(JAVA_BYTE), UTF_8);
    }

    private int keyLength(long position) {
        return mapped.get(JAVA_INT_UNALIGNED, position + KEY_LENGTH);
    }

    TableRow row(long position) {
        int body = KEY + keyLength(position);
        byte[] bytes = mapped.asSlice(position + body, size(position) - body).toArray(JAVA_BYTE);
        ByteBuffer entry = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        long line = entry.getLong();
        var cells = new String[entry.getInt()];
        for (int i = 0; i < cells.length; i++) {
            int length = entry.getInt();
            cells[i] = length == 0 ? "" : new String(bytes, entry.position(), length, UTF_8);
            entry.position(entry.position() + length);
        }
        return new TableRow(line, Arrays.asList(cells), null);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            arena.close();
        }
    }
}
