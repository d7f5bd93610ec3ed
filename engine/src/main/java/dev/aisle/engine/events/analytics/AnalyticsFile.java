package dev.aisle.engine.events.analytics;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;

/** A gzip stream of queries, each with its counts for every day on which it was made. */
public final class AnalyticsFile {
    public static final String NAME = "analytics";

    private static final String FORMAT = "AisleAnalytics";
    /** Version 1 has no revenue, and is otherwise the same. */
    private static final int VERSION = 2;

    private static final int BUFFER = 1 << 16;

    private AnalyticsFile() {}

    /** Gives {@code rows} each query with its counts by day, numbered from 1970 in UTC. */
    static void read(InputStream stored, BiConsumer<String, Map<Integer, SearchCounts>> rows) throws IOException {
        try (var stream = new BufferedInputStream(new GZIPInputStream(stored, BUFFER), BUFFER)) {
            var in = new InputStreamDataInput(stream);
            CodecUtil.checkHeader(in, FORMAT, 1, VERSION);
            for (int days = in.readVInt(); days > 0; days = in.readVInt()) {
                String query = in.readString();
                var byDay = new HashMap<Integer, SearchCounts>();
                for (; days > 0; days--) {
                    byDay.put(in.readVInt(), SearchCounts.read(in));
                }
                rows.accept(query, byDay);
            }
            stream.transferTo(OutputStream.nullOutputStream()); // The checksum is verified at the end.
        }
    }

    /** Writes the file. For one thread. */
    public static final class Writer implements Closeable {
        private final OutputStreamDataOutput out;

        public Writer(Path path) throws IOException {
            out = new OutputStreamDataOutput(
                    new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(path), BUFFER), BUFFER));
            CodecUtil.writeHeader(out, FORMAT, VERSION);
        }

        /** A query comes with at least one day. Only the empty one, which is in no list, may come twice. */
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
