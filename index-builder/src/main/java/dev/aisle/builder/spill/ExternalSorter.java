package dev.aisle.builder.spill;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.util.IOFunction;

/**
 * A stable external merge sort. Items gather on the heap, each full buffer goes to disk as a sorted run, and reading
 * merges all runs at once. So an item is written at most once, and an input that fits the buffer is never written.
 * Lucene's {@code OfflineSorter} holds its input, its runs and its output on disk: three times as much.
 *
 * <p>The heap holds the buffer, and 64 KB for each run while it is read. For one thread.
 */
public final class ExternalSorter<T> implements Closeable {
    /** Small, because a training run fills several sorters at once. */
    private static final int BYTE_STRING_BUFFER_BYTES = 8 << 20;

    private static final Codec<byte[]> BYTE_STRINGS = new Codec<>(bytes -> bytes, bytes -> bytes, 24);

    private final RunFile runs;
    private final Comparator<T> order;
    private final Codec<T> codec;
    private final int bufferBytes;
    private final List<T> buffer = new ArrayList<>();
    private long buffered;

    /**
     * How an item is stored in a run.
     *
     * @param bytes gives the bytes that the item holds, without copying them
     * @param overheadBytes the heap that an item takes besides those bytes
     */
    public record Codec<T>(Function<T, byte[]> bytes, IOFunction<byte[], T> item, int overheadBytes) {}

    /** Creates {@code file} for the runs. Closing the sorter deletes it. */
    public ExternalSorter(Path file, Comparator<T> order, Codec<T> codec, int bufferBytes) throws IOException {
        this.runs = new RunFile(file);
        this.order = order;
        this.codec = codec;
        this.bufferBytes = bufferBytes;
    }

    /** Sorts byte strings in their unsigned order. */
    public static ExternalSorter<byte[]> ofBytes(Path file) throws IOException {
        return new ExternalSorter<>(file, Arrays::compareUnsigned, BYTE_STRINGS, BYTE_STRING_BUFFER_BYTES);
    }

    public void add(T item) throws IOException {
        buffer.add(item);
        buffered += codec.bytes().apply(item).length + codec.overheadBytes();
        if (buffered >= bufferBytes) {
            buffer.sort(order);
            runs.append(buffer.stream().map(codec.bytes()).toList());
            buffer.clear();
            buffered = 0;
        }
    }

    /** Starts a pass over the items in order. There may be several passes, but add nothing after the first. */
    public Sequence<T> sorted() throws IOException {
        buffer.sort(order);
        var sources = new ArrayList<Sequence<T>>();
        runs.readers().forEach(run -> sources.add(run.map(codec.item())));
        sources.add(Sequence.of(buffer));
        return new KWayMerge<>(sources, order);
    }

    @Override
    public void close() throws IOException {
        runs.close();
    }
}
