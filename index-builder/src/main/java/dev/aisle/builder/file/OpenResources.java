package dev.aisle.builder.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.lucene.util.IOUtils;

/** The streams and temporary copies that last as long as a file is being read. Thread-safe. */
final class OpenResources implements Closeable {
    private final Path scratch;
    private final Deque<Closeable> newestFirst = new ArrayDeque<>();

    OpenResources(Path scratch) {
        this.scratch = scratch;
    }

    synchronized <T extends Closeable> T hold(T resource) {
        newestFirst.push(resource);
        return resource;
    }

    Path copy(InputStream in) throws IOException {
        Path file = Files.createTempFile(scratch, "copy-", "");
        hold(() -> Files.deleteIfExists(file));
        try (var out = Files.newOutputStream(file)) {
            in.transferTo(out);
        }
        return file;
    }

    @Override
    public synchronized void close() throws IOException {
        IOUtils.close(newestFirst);
    }
}
