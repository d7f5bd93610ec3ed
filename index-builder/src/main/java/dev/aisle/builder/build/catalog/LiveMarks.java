package dev.aisle.builder.build.catalog;

import dev.aisle.builder.spill.OffHeapHashTable;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * For each live field, the records in which a write or an update has set it. It holds no values, which are in the
 * records, so setting a field again changes nothing here. A mark is a 64-bit hash of the record's id. Immutable.
 *
 * <p>The file has its format and the number of fields, and for each field its name, a count and the sorted hashes.
 */
public final class LiveMarks {
    public static final LiveMarks NONE = new LiveMarks(new TreeMap<>());

    static final String FILE = "live-marks";

    private static final int FORMAT = 1;

    private final SortedMap<String, long[]> byField;

    private LiveMarks(SortedMap<String, long[]> byField) {
        byField.values().removeIf(hashes -> hashes.length == 0);
        this.byField = byField;
    }

    /** Marks to add and to remove. Removals take effect first. For one thread, and one use. */
    public static final class Changes {
        private final Map<String, LongStream.Builder> added = new HashMap<>();
        private final LongStream.Builder cleared = LongStream.builder();

        public void mark(String id, String field) {
            added.computeIfAbsent(field, _ -> LongStream.builder()).add(OffHeapHashTable.hash64(id));
        }

        /** Removes all of a record's earlier marks. */
        public void clear(String id) {
            cleared.add(OffHeapHashTable.hash64(id));
        }
    }

    public boolean isEmpty() {
        return byField.isEmpty();
    }

    /** The fields that are marked in a record. */
    public List<String> fieldsOf(String id) {
        long hash = OffHeapHashTable.hash64(id);
        return byField.entrySet().stream()
                .filter(field -> Arrays.binarySearch(field.getValue(), hash) >= 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    public LiveMarks only(Collection<String> fields) {
        var kept = new TreeMap<>(byField);
        kept.keySet().retainAll(fields);
        return new LiveMarks(kept);
    }

    public LiveMarks with(Changes changes) {
        long[] cleared = changes.cleared.build().sorted().toArray();
        var next = new TreeMap<>(byField);
        next.replaceAll((_, hashes) -> LongStream.of(hashes)
                .filter(hash -> Arrays.binarySearch(cleared, hash) < 0)
                .toArray());
        changes.added.forEach((field, added) -> next.put(
                field,
                sortedSet(LongStream.concat(LongStream.of(next.getOrDefault(field, new long[0])), added.build()))));
        return new LiveMarks(next);
    }

    /** {@link LongStream#distinct} would box every value. */
    private static long[] sortedSet(LongStream values) {
        long[] sorted = values.sorted().toArray();
        int size = 0;
        for (long value : sorted) {
            if (size == 0 || sorted[size - 1] != value) {
                sorted[size++] = value;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    boolean isSameAs(LiveMarks other) {
        return byField.keySet().equals(other.byField.keySet())
                && byField.entrySet().stream()
                        .allMatch(field -> Arrays.equals(field.getValue(), other.byField.get(field.getKey())));
    }

    static LiveMarks read(Path file) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            int format = in.readInt();
            if (format != FORMAT) {
                throw new IOException("the index's file " + FILE + " has format " + format + "; upgrade Aisle");
            }
            var byField = new TreeMap<String, long[]>();
            for (int fields = in.readInt(); fields > 0; fields--) {
                String field = in.readUTF();
                long[] hashes = new long[in.readInt()];
                for (int i = 0; i < hashes.length; i++) {
                    hashes[i] = in.readLong();
                }
                byField.put(field, hashes);
            }
            return new LiveMarks(byField);
        }
    }

    /** The file must not exist, since it might be a link to a published one. */
    void write(Path file) throws IOException {
        try (var out = new DataOutputStream(
                new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)))) {
            out.writeInt(FORMAT);
            out.writeInt(byField.size());
            for (Map.Entry<String, long[]> field : byField.entrySet()) {
                out.writeUTF(field.getKey());
                out.writeInt(field.getValue().length);
                for (long hash : field.getValue()) {
                    out.writeLong(hash);
                }
            }
        }
    }
}
