package dev.aisle.builder.feed.format.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts bytes into lines that end in LF or CRLF. A line over the limit is passed over, not held in memory. */
final class LineSplitter {
    /**
     * One line, counted from 1.
     *
     * @param bytes without the line end, or null if the line is over the limit
     * @param ended false for a last line that the input leaves without a line end
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed over, never compared.
    record Line(long number, byte @Nullable [] bytes, boolean ended) {}

    private final InputStream in;
    private final int limit;
    private final byte[] buffer = new byte[64 << 10];
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private int position;
    private int end;
    private long number;

    LineSplitter(InputStream in, int limit) {
        this.in = in;
        this.limit = limit;
    }

    @Nullable
    Line next() throws IOException {
        pending.reset();
        long length = 0;
        while (position < end || fill()) {
            int start = position;
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                stop++;
            }
            length += stop - start;
            if (fits(length)) {
                pending.write(buffer, start, stop - start);
            }
            position = stop + 1;
            if (stop < end) {
                return line(length, true);
            }
        }
        return length == 0 ? null : line(length, false);
    }

    /** Leaves room for a CR, which does not count. */
    private boolean fits(long length) {
        return length <= limit + 1L;
    }

    private Line line(long length, boolean ended) {
        number++;
        if (!fits(length)) {
            return new Line(number, null, ended);
        }
        byte[] bytes = pending.toByteArray();
        if (bytes.length > 0 && bytes[bytes.length - 1] == '\r') {
            bytes = Arrays.copyOf(bytes, bytes.length - 1);
        }
        return new Line(number, bytes.length > limit ? null : bytes, ended);
    }

    private boolean fill() throws IOException {
        position = 0;
        end = in.read(buffer);
        return end > 0;
    }
}
