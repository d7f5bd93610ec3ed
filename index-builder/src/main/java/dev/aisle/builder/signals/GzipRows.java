package dev.aisle.builder.signals;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.jspecify.annotations.Nullable;

/** Rows as the store holds them: a gzip stream with a format version, and each row after its length. */
final class GzipRows {
    private static final String FORMAT = "AisleRows";
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    private GzipRows() {}

    /** Writes the rows that are wanted, none of which may be empty. */
    static void write(Path path, Rows rows, Predicate<byte[]> wanted) throws IOException {
        try (var out = new OutputStreamDataOutput(
                new BufferedOutputStream(new QuickGzip(Files.newOutputStream(path)), BUFFER))) {
            CodecUtil.writeHeader(out, FORMAT, VERSION);
            for (byte[] row = rows.next(); row != null; row = rows.next()) {
                if (wanted.test(row)) {
                    out.writeVInt(row.length);
                    out.writeBytes(row, row.length);
                }
            }
            out.writeVInt(0);
        }
    }

    static Rows read(Path path) throws IOException {
        var in = new InputStreamDataInput(
                new BufferedInputStream(new GZIPInputStream(Files.newInputStream(path), BUFFER), BUFFER));
        CodecUtil.checkHeader(in, FORMAT, VERSION, VERSION);
        return new Rows() {
            @Override
            public byte @Nullable [] next() throws IOException {
                var row = new byte[in.readVInt()];
                in.readBytes(row, 0, row.length);
                return row.length == 0 ? null : row;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
