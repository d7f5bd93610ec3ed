package dev.aisle.cli.command;

import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.FileSource;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.IOUtils;

/** The feeds that a command line names: files, {@code s3://} objects, and {@code -} for standard input. */
final class FeedArguments implements Closeable {

    private static final String STANDARD_INPUT = "-";
    private static final String S3 = "s3://";

    private final Shell shell;
    private final List<ObjectStore> buckets = new ArrayList<>();

    FeedArguments(Shell shell) {
        this.shell = shell;
    }

    /** They can be read until this is closed. */
    List<FileSource> named(List<String> names) {
        if (Collections.frequency(names, STANDARD_INPUT) > 1) {
            throw new CommandFailure("standard input can be read only once; give - once");
        }
        return names.stream().map(this::source).toList();
    }

    /** Says on standard error how the feeds were read, and what in them needs attention. */
    static void report(Shell shell, FeedReport report) {
        report.summary().forEach(shell::note);
        report.warnings().forEach(shell::warn);
    }

    FileSource source(String name) {
        if (name.equals(STANDARD_INPUT))
            return FileSource.of("standard input", shell.terminal().input());
        if (name.startsWith(S3)) return inBucket(name);
        if (name.matches("(?s)[a-z]{2,5}://.*")) {
            throw new CommandFailure(
                    name + " is neither a file nor an s3:// object; download it, or pipe it in and give -");
        }
        return FileSource.of(Path.of(name));
    }

    private FileSource inBucket(String name) {
        int slash = name.indexOf('/', S3.length());
        if (slash < 0 || !ObjectKey.isValid(name.substring(slash + 1))) {
            throw new CommandFailure(name + " names no object; write s3://bucket/key");
        }
        try {
            buckets.add(ObjectStores.open(name.substring(0, slash), shell.environment()));
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(name + " names no bucket; write s3://bucket/key", e);
        }
        return FileSource.of(buckets.getLast(), new ObjectKey(name.substring(slash + 1)), 0);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(buckets);
    }
}
