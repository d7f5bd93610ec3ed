package dev.aisle.builder.signals;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Byte strings in their unsigned order, read once. For one thread. */
interface Rows extends Closeable {
    /** Null after the last. */
    byte @Nullable [] next() throws IOException;

    @Override
    default void close() throws IOException {}

    /** All the rows of several sources in one order. Closing it closes them. */
    static Rows merge(List<Rows> sources) throws IOException {
        @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
        record Head(byte[] row, Rows source) {}
        var heads = new PriorityQueue<Head>((one, other) -> Arrays.compareUnsigned(one.row(), other.row()));
        for (Rows source : sources) {
            byte[] row = source.next();
            if (row != null) {
                heads.add(new Head(row, source));
            }
        }
        return new Rows() {
            @Override
            public byte @Nullable [] next() throws IOException {
                Head head = heads.poll();
                if (head == null) {
                    return null;
                }
                byte[] row = head.source().next();
                if (row != null) {
                    heads.add(new Head(row, head.source()));
                }
                return head.row();
            }

            @Override
            public void close() throws IOException {
                IOUtils.close(sources);
            }
        };
    }
}
