package dev.aisle.engine.index.signals;

import dev.aisle.engine.codec.SidecarFile;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Memory-mapped key-value entries, read by number or, if their keys are sorted, by binary search. Thread-safe. */
final class MappedTable {
    static final MappedTable EMPTY = new MappedTable(MemorySegment.ofArray(new int[1]), 0);

    private final MemorySegment file;
    private final long offsets;
    private final int size;

    /** At {@code start} stand the number of entries, each entry's offset, and the offset of the last one's end. */
    MappedTable(MemorySegment file, long start) {
        this.file = file;
        this.size = file.get(SidecarFile.INT, start);
        this.offsets = start + Integer.BYTES;
    }

    int size() {
        return size;
    }

    BytesRef key(int entry) {
        long start = start(entry);
        return new BytesRef(bytes(start + Integer.BYTES, start + Integer.BYTES + file.get(SidecarFile.INT, start)));
    }

    DataInput value(int entry) {
        return new ByteArrayDataInput(valueBytes(entry));
    }

    byte[] valueBytes(int entry) {
        long start = start(entry);
        return bytes(start + Integer.BYTES + file.get(SidecarFile.INT, start), start(entry + 1));
    }

    @Nullable
    DataInput find(BytesRef key) {
        int entry = ceiling(key);
        return entry < size && compare(entry, key) == 0 ? value(entry) : null;
    }

    /** The first entry whose key is not below this one, or the size. */
    int ceiling(BytesRef key) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (compare(middle, key) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A number as a key. Keys sort as unsigned numbers do. */
    static BytesRef keyOf(long number) {
        return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }

    static long numberOf(BytesRef key) {
        return ByteBuffer.wrap(key.bytes, key.offset, key.length).getLong();
    }

    /** Compares an entry's key with another in place, since a copy at each step of a search would cost more than the step. */
    private int compare(int entry, BytesRef other) {
        long start = start(entry);
        int length = file.get(SidecarFile.INT, start);
        for (int i = 0; i < Math.min(length, other.length); i++) {
            int order = Byte.compareUnsigned(
                    file.get(ValueLayout.JAVA_BYTE, start + Integer.BYTES + i), other.bytes[other.offset + i]);
            if (order != 0) {
                return order;
            }
        }
        return length - other.length;
    }

    private long start(int entry) {
        return Integer.toUnsignedLong(file.get(SidecarFile.INT, offsets + (long) entry * Integer.BYTES));
    }

    private byte[] bytes(long from, long to) {
        byte[] bytes = new byte[(int) (to - from)];
        MemorySegment.copy(file, ValueLayout.JAVA_BYTE, from, bytes, 0, bytes.length);
        return bytes;
    }
}
