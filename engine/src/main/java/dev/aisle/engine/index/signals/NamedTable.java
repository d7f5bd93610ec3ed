package dev.aisle.engine.index.signals;

import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOConsumer;

/**
 * A further table of the signals file, while it is being filled. It waits on the heap, so its entries may come in any
 * order. A file that lacks a table reads as if it were empty, so a table whose layout changes takes a new name. For one
 * thread.
 */
final class NamedTable {
    private final SortedMap<BytesRef, byte[]> entries = new TreeMap<>();
    private final ByteBuffersDataOutput buffer = ByteBuffersDataOutput.newResettableInstance();

    void put(BytesRef key, IOConsumer<DataOutput> value) throws IOException {
        buffer.reset();
        value.accept(buffer);
        entries.put(key, buffer.toArrayCopy());
    }

    /** Takes the entries whose keys it lacks. */
    void fillFrom(MappedTable other) {
        for (int entry = 0; entry < other.size(); entry++) {
            entries.putIfAbsent(other.key(entry), other.valueBytes(entry));
        }
    }

    /** In the order of their keys. */
    Iterable<Map.Entry<BytesRef, byte[]>> entries() {
        return entries.entrySet();
    }
}
