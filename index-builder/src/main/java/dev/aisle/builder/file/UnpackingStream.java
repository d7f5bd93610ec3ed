package dev.aisle.builder.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** Wraps a decompressing stream, to report its position and to turn its failures into messages for the user. */
final class UnpackingStream extends BlockStream {
    private static final int GZIP_BUFFER_BYTES = 64 << 10;

    private final String name;
    private final LongConsumer onReach;
    private long position;

    UnpackingStream(String name, InputStream unpacker, LongConsumer onReach) {
        super(unpacker);
        this.name = name;
        this.onReach = onReach;
    }

    /** Unpacks gzip data, over all its members. */
    static InputStream gunzip(String name, InputStream packed, LongConsumer onReach) throws IOException {
        try {
            return new UnpackingStream(name, new GZIPInputStream(packed, GZIP_BUFFER_BYTES), onReach);
        } catch (IOException e) {
            packed.close();
            throw failure(name, e);
        }
    }

    static BadFileException failure(String name, IOException e) {
        String what =
                e instanceof EOFException ? "cut off: its packed data ends early" : "damaged (" + e.getMessage() + ")";
        return new BadFileException(name + " is " + what + "; export or copy it again", e);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            int count = in.read(buffer, offset, length);
            position += Math.max(count, 0);
            onReach.accept(position);
            return count;
        } catch (IOException e) {
            throw failure(name, e);
        }
    }
}
