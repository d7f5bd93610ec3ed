package dev.aisle.builder.signals;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.OfflineSorter;
import org.jspecify.annotations.Nullable;

/** Sorts any number of rows on disk, within a fixed amount of heap. For one thread. */
final class Sorter implements Closeable {
    private static final int BUFFER_MB = 48;

    private final Directory directory;
    private final IndexOutput unsorted;
    private final OfflineSorter.ByteSequencesWriter writer;
    private boolean written;

    /** Works in a new folder inside {@code scratch}, which the caller removes. */
    Sorter(Path scratch) throws IOException {
        directory = new NIOFSDirectory(Files.createTempDirectory(scratch, "sort"), NoLockFactory.INSTANCE);
        unsorted = directory.createOutput("rows", IOContext.DEFAULT);
        writer = new OfflineSorter.ByteSequencesWriter(unsorted);
    }

    void add(byte[] row) throws IOException {
        writer.write(row);
    }

    /** Add nothing more after this. */
    Rows sorted() throws IOException {
        CodecUtil.writeFooter(unsorted);
        written = true;
        writer.close();
        String name = new OfflineSorter(
                        directory,
                        "sorted",
                        OfflineSorter.DEFAULT_COMPARATOR,
                        OfflineSorter.BufferSize.megabytes(BUFFER_MB),
                        64,
                        -1,
                        null,
                        0)
                .sort("rows");
        directory.deleteFile("rows");
        var reader = new OfflineSorter.ByteSequencesReader(directory.openChecksumInput(name), name);
        return new Rows() {
            @Override
            public byte @Nullable [] next() throws IOException {
                BytesRef row = reader.next();
                return row == null ? null : ArrayUtil.copyOfSubArray(row.bytes, row.offset, row.offset + row.length);
            }

            @Override
            public void close() throws IOException {
                reader.close();
                directory.deleteFile(name);
            }
        };
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(written ? null : writer, directory);
    }
}
