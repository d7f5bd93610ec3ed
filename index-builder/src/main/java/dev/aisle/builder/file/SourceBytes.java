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
 * The bytes of a source. Their start is kept in memory, so that a pipe can be looked into and then streamed. It is
 * copied to disk only if a pass that is not the last goes further.
 */
final class SourceBytes implements ByteSource {
    private static final int START_BYTES = 1 << 20;

    private final InputStream source;
    private final byte[] start;
    private final OpenResources holdings;
    private final LongConsumer onReach;
    private @Nullable Path file;

    /** {@code onReach} hears how far a pass has come. */
    SourceBytes(FileSource stored, OpenResources holdings, LongConsumer onReach) throws IOException {
        this.holdings = holdings;
        this.onReach = onReach;
        source = holdings.hold(stored.open());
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
        InputStream in = Files.newInputStream(file(holdings));
        in.skipNBytes(start.length);
        return in;
    }

    private final class Cursor extends BlockStream {
        private final Pass pass;
        private @Nullable InputStream rest;
        private long position;

        Cursor(Pass pass) {
            this.pass = pass;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            int count = position < start.length ? readStart(buffer, offset, length) : readRest(buffer, offset, length);
            position += Math.max(count, 0);
            onReach.accept(position);
            return count;
        }

        private int readStart(byte[] buffer, int offset, int length) {
            int count = Math.min(length, start.length - (int) position);
            System.arraycopy(start, (int) position, buffer, offset, count);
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
