package dev.aisle.builder.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file or a named pipe. */
public record LocalFile(Path path) implements FileSource {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public long size() throws IOException {
        requireReadable();
        return Files.size(path);
    }

    @Override
    public InputStream open() throws IOException {
        requireReadable();
        return Files.newInputStream(path);
    }

    @Override
    public @Nullable Path regularFile() {
        return Files.isRegularFile(path) ? path : null;
    }

    private void requireReadable() {
        if (!Files.exists(path)) {
            throw new BadFileException(name() + " does not exist; check the path");
        }
        if (Files.isDirectory(path)) {
            throw new BadFileException(name() + " is a folder; name a file in it");
        }
        if (!Files.isReadable(path)) {
            throw new BadFileException(name() + " may not be read; check its permissions");
        }
    }
}
