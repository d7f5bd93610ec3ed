package dev.aisle.builder.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The bytes of a file, or of a layer inside it. Thread-safe. */
interface ByteSource {
    /** Whether the bytes will be read again. If so, a source such as a pipe must keep a copy of them. */
    enum Pass {
        REPEATABLE,
        LAST
    }

    /** Starts at the first byte. The caller closes the stream. */
    InputStream open(Pass pass) throws IOException;

    /** The bytes in a file, for readers that seek. */
    default Path file(OpenResources resources) throws IOException {
        try (InputStream in = open(Pass.REPEATABLE)) {
            return resources.copy(in);
        }
    }
}
