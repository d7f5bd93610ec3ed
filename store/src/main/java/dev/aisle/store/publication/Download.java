package dev.aisle.store.publication;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStream;
import dev.aisle.store.object.Transfers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Fetches one published file in parallel ranges, and checks it as it arrives. The key holds the digest of the content,
 * so all ranges are of the same bytes; the checksum of the whole would show if they were not.
 */
record Download(ObjectStore store, ObjectKey key, PublishedFile file) {
    static final int RANGE_BYTES = 8 << 20;

    /** Only attempts that bring no byte count, since a function loses its connections each time that it is frozen. */
    private static final int FRUITLESS_ATTEMPTS = 3;

    private static final int BUFFER_BYTES = 1 << 16;

    /** Returns whether what arrived has the file's size and checksum. */
    boolean into(Path target) throws IOException {
        var ranges = new ArrayList<Range>();
        for (long start = 0; start == 0 || start < file.size(); start += RANGE_BYTES) {
            ranges.add(new Range(start, Math.min(start + RANGE_BYTES, file.size())));
        }
        try (var channel = FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            List<Boolean> whole = Transfers.map(ranges, range -> range.fetch(channel));
            long checksum = 0;
            for (Range range : ranges) {
                checksum = Checksums.join(checksum, range.checksum.getValue(), range.end - range.start);
            }
            return !whole.contains(false) && checksum == file.crc32c();
        }
    }

    /** For one thread. */
    private final class Range {
        private final long start;
        private final long end;
        private final CRC32C checksum = new CRC32C();
        private long position;
        private int fruitless;

        Range(long start, long end) {
            this.start = start;
            this.end = end;
            this.position = start;
        }

        /** False if the object ends sooner or later than the file should. */
        boolean fetch(FileChannel channel) throws IOException {
            var buffer = new byte[BUFFER_BYTES];
            int beyond = end == file.size() ? 1 : 0;
            do {
                // The store has already tried again if this throws.
                try (ObjectStream content = store.open(key, position, end - position + beyond)) {
                    if (content.size() != end - position) {
                        return false;
                    }
                    for (int count = read(content, buffer); count > 0; count = read(content, buffer)) {
                        checksum.update(buffer, 0, count);
                        write(ByteBuffer.wrap(buffer, 0, count), channel);
                    }
                }
            } while (position < end);
            return true;
        }

        /** Returns -1 at the end, and also where the transfer breaks off and is worth taking up again. */
        private int read(ObjectStream content, byte[] buffer) throws IOException {
            try {
                return content.read(buffer);
            } catch (IOException cutShort) {
                if (++fruitless == FRUITLESS_ATTEMPTS) {
                    throw cutShort;
                }
                return -1;
            }
        }

        private void write(ByteBuffer bytes, FileChannel channel) throws IOException {
            try {
                while (bytes.hasRemaining()) {
                    position += channel.write(bytes, position);
                }
            } catch (IOException e) {
                throw new IOException(
                        "cannot keep a copy of " + key + " (" + e.getMessage()
                                + "); free some space in the temporary folder",
                        e);
            }
            fruitless = 0;
        }
    }
}
