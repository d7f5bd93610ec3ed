package dev.aisle.builder.build.catalog;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/**
 * Sorts records by product key within a fixed amount of heap. Each full buffer goes to disk as a sorted run, so a small
 * feed never does. The sort is stable: the variants of a product stay in feed order.
 */
public final class ProductSorter implements Closeable {
    public static final int DEFAULT_BUFFER_BYTES = 32 << 20;

    /** The heap that a record takes besides its JSON: its object, its ids and their headers. */
    private static final int RECORD_OVERHEAD_BYTES = 160;

    private static final Comparator<Variant> BY_KEY = Comparator.comparing(Variant::productKey, KeyOrder::compare);

    private final RunFile runs;
    private final int bufferBytes;
    private final List<Variant> buffer = new ArrayList<>();
    private long buffered;
    private long records;

    public ProductSorter(Path file, int bufferBytes) throws IOException {
        this.runs = new RunFile(file);
        this.bufferBytes = bufferBytes;
    }

    public void add(Variant variant) throws IOException {
        buffer.add(variant);
        records++;
        buffered += variant.json().length + RECORD_OVERHEAD_BYTES;
        if (buffered >= bufferBytes) {
            buffer.sort(BY_KEY);
            runs.append(buffer);
            buffer.clear();
            buffered = 0;
        }
    }

    public long records() {
        return records;
    }

    /** Starts a pass over the products in key order. Add nothing more once a pass has started. */
    public Sequence<Product> products() throws IOException {
        buffer.sort(BY_KEY);
        Iterator<Variant> last = buffer.iterator();
        var all = new ArrayList<>(runs.readers());
        all.add(() -> last.hasNext() ? last.next() : null);
        return new RunMerge(all);
    }

    @Override
    public void close() throws IOException {
        runs.close();
    }
}
