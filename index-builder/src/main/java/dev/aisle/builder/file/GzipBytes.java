package dev.aisle.builder.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** The unpacked content of gzip data, over all its members. */
record GzipBytes(String name, ByteSource packed, LongConsumer onReach) implements ByteSource {
    private static final int BUFFER_BYTES = 64 << 10;

    @Override
    public InputStream open(Pass pass) throws IOException {
        InputStream in = packed.open(pass);
        try {
            return new UnpackingStream(name, new GZIPInputStream(in, BUFFER_BYTES), onReach);
        } catch (IOException e) {
            in.close();
            throw UnpackingStream.failure(name, e);
        }
    }
}
