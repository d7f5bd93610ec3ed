package dev.aisle.builder.signals;

import dev.aisle.builder.spill.KWayMerge;
import dev.aisle.builder.spill.Sequence;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/** A stored file of byte strings: a gzip stream with a format version, and then each row after its length. */
final class GzipRows {
    private static final String FORMAT = "AisleRows";
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    private GzipRows() {}

    /** Writes the rows that are wanted. None may be empty, since a length of 0 ends the file. */
    static void write(Path path, Sequence<byte[]> rows, Predicate<byte[]> wanted) throws IOException {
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

    /** Hands {@code reader} the rows of one file as they stand, or of several sorted files merged. */
    static void read(List<Path> paths, IOConsumer<Sequence<byte[]>> reader) throws IOException {
        var streams = new ArrayList<InputStream>();
        try (Closeable _ = () -> IOUtils.close(streams)) {
            var files = new ArrayList<Sequence<byte[]>>();
            for (Path path : paths) {
                streams.add(new BufferedInputStream(new GZIPInputStream(Files.newInputStream(path), BUFFER), BUFFER));
                var in = new InputStreamDataInput(streams.getLast());
                CodecUtil.checkHeader(in, FORMAT, VERSION, VERSION);
                files.add(() -> {
                    var row = new byte[in.readVInt()];
                    in.readBytes(row, 0, row.length);
                    return row.length == 0 ? null : row;
                });
            }
            reader.accept(new KWayMerge<>(files, Arrays::compareUnsigned));
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
