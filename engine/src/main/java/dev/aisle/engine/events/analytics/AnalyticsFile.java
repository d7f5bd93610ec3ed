package dev.aisle.engine.events.analytics;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.jspecify.annotations.Nullable;

/** A gzip stream of queries, each with its counts for every day on which it was made. */
public final class AnalyticsFile {
    public static final String NAME = "analytics";

    /** The name of a second file, with what has happened since the last full training run. */
    public static final String RECENT = "recent-analytics";

    public static final Set<String> NAMES = Set.of(NAME, RECENT);

    private static final String FORMAT = "AisleAnalytics";
    /** Version 1 has no revenue, and is otherwise the same. */
    private static final int VERSION = 2;

    private static final int BUFFER = 1 << 16;

    private AnalyticsFile() {}

    /** Reads the file, one query at a time. For one thread. */
    static final class Reader implements Closeable {
        private final InputStream stream;
        private final InputStreamDataInput in;
        private final Map<Integer, SearchCounts> days = new HashMap<>();
        private @Nullable String query;

        /** Stands at the first query. The caller closes {@code stored} if this fails. */
        Reader(InputStream stored) throws IOException {
            stream = new BufferedInputStream(new GZIPInputStream(stored, BUFFER), BUFFER);
            in = new InputStreamDataInput(stream);
            CodecUtil.checkHeader(in, FORMAT, 1, VERSION);
            next();
        }

        /** Null past the last one. */
        @Nullable
        String query() {
            return query;
        }

        /** The query's counts by day, numbered from 1970 in UTC. They change at {@link #next}. */
        Map<Integer, SearchCounts> days() {
            return days;
        }

        void next() throws IOException {
            days.clear();
            int count = in.readVInt();
            query = count == 0 ? null : in.readString();
            for (; count > 0; count--) {
                days.put(in.readVInt(), SearchCounts.read(in));
            }
            if (query == null) {
                stream.transferTo(OutputStream.nullOutputStream()); // The checksum is verified at the end.
            }
        }

        @Override
        public void close() throws IOException {
            stream.close();
        }
    }

    /** The order of a file's queries: that of their bytes as {@link DataOutput#writeString} writes them, length first. */
    static int compare(String one, String other) {
        return Arrays.compareUnsigned(bytesOf(one), bytesOf(other));
    }

    private static byte[] bytesOf(String query) {
        var out = new ByteBuffersDataOutput(query.length() + 8L);
        out.writeString(query);
        return out.toArrayCopy();
    }

    /** Writes the file. For one thread. */
    public static final class Writer implements Closeable {
        private final OutputStreamDataOutput out;

        public Writer(Path path) throws IOException {
            out = new OutputStreamDataOutput(
                    new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(path), BUFFER), BUFFER));
            CodecUtil.writeHeader(out, FORMAT, VERSION);
        }

        /** Queries come {@linkplain AnalyticsFile#compare in order}, each with at least one day. Only the empty one, which is in no list, may come twice. */
        public void add(String query, Map<Integer, SearchCounts> days) throws IOException {
            out.writeVInt(days.size());
            out.writeString(query);
            for (Map.Entry<Integer, SearchCounts> day : days.entrySet()) {
                out.writeVInt(day.getKey());
                day.getValue().write(out);
            }
        }

        @Override
        public void close() throws IOException {
            try (out) {
                out.writeVInt(0);
            }
        }
    }
}
