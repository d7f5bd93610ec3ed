package dev.aisle.builder.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a source. The first megabyte is kept in memory, so that a pipe can be inspected and then streamed. A
 * pipe is copied to disk only if a pass other than the last reads beyond that.
 */
final class SourceBytes implements ByteSource {
    private static final int START_BYTES = 1 << 20;

    private final InputStream source;
    private final byte[] start;
    private final OpenResources resources;
    private final LongConsumer onReach;
    private @Nullable Path file;

    /** {@code onReach} is told how far a pass has read. */
    SourceBytes(FileSource stored, OpenResources resources, LongConsumer onReach) throws IOException {
        this.resources = resources;
        this.onReach = onReach;
        source = resources.hold(stored.open());
        file = stored.regularFile();
        try {
            start = source.readNBytes(START_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public InputStream open(Pass pass) {
        return new Cursor(pass);
    }

    @Override
    public synchronized Path file(OpenResources copies) throws IOException {
        if (file == null) {
            file = copies.copy(new SequenceInputStream(new ByteArrayInputStream(start), source));
        }
        return file;
    }

    private synchronized InputStream afterStart(Pass pass) throws IOException {
        if (start.length < START_BYTES) {
            return InputStream.nullInputStream();
        }
        if (file == null && pass == Pass.LAST) {
            return source;
        }
        InputStream in = Files.newInputStream(file(resources));
        in.skipNBytes(start.length);
        return in;
    }

    private final class Cursor extends BlockStream {
        private final Pass pass;
        private @Nullable InputStream rest;
        private long position;

        Cursor(Pass pass) {
            super(new ByteArrayInputStream(start));
            this.pass = pass;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = position < start.length ? in.read(buffer, offset, length) : readRest(buffer, offset, length);
            position += Math.max(count, 0);
            onReach.accept(position);
            return count;
        }

        private int readRest(byte[] buffer, int offset, int length) {
            try {
                if (rest == null) {
                    rest = afterStart(pass);
                }
                return rest.read(buffer, offset, length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            if (rest != null) {
                rest.close();
            }
        }
    }
}
