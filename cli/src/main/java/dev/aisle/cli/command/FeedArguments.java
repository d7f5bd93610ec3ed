package dev.aisle.cli.command;

import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.source.DownloadedFeed;
import dev.aisle.builder.source.connector.AddressGuard;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.source.WebAddress;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.IOUtils;

/** The feeds that a command line names: files, web addresses, {@code s3://} objects, and {@code -} for standard input. */
final class FeedArguments implements Closeable {

    private static final String STANDARD_INPUT = "-";
    private static final String S3 = "s3://";

    private static final Duration LONGEST_DOWNLOAD = Duration.ofHours(12);

    private final Shell shell;
    private final List<Closeable> opened = new ArrayList<>();

    FeedArguments(Shell shell) {
        this.shell = shell;
    }

    /** They can be read until this is closed. */
    List<FileSource> named(List<String> names) throws IOException {
        if (Collections.frequency(names, STANDARD_INPUT) > 1) {
            throw new CommandFailure("standard input can be read only once; give - once");
        }
        var sources = new ArrayList<FileSource>();
        for (String name : names) {
            sources.add(source(name));
        }
        return sources;
    }

    /** Says on standard error how the feeds were read, and what in them needs attention. */
    static void report(Shell shell, FeedReport report) {
        report.summary().forEach(shell::note);
        report.warnings().forEach(shell::warn);
    }

    FileSource source(String name) throws IOException {
        if (name.equals(STANDARD_INPUT))
            return FileSource.of("standard input", shell.terminal().input());
        if (name.startsWith(S3)) return inBucket(name);
        if (name.matches("(?is)https?://.*")) return downloaded(name);
        if (name.matches("(?s)[a-z]{2,5}://.*")) {
            throw new CommandFailure(name.replaceFirst("//[^/]*@", "//")
                    + " is no file, web address or s3:// object; download it, or pipe it in and give -");
        }
        return FileSource.of(Path.of(name));
    }

    private FileSource downloaded(String name) throws IOException {
        WebAddress address;
        try {
            address = WebAddress.parse(name);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure("the feed's address " + e.getMessage(), e);
        }
        var folder = new Scratch(shell);
        opened.add(folder::close);
        try (var client = new ShopClient(AddressGuard.LOCAL, shell.clock(), LONGEST_DOWNLOAD)) {
            return DownloadedFeed.fetch(address, client, folder.path().resolve("feed"));
        }
    }

    private FileSource inBucket(String name) {
        int slash = name.indexOf('/', S3.length());
        if (slash < 0 || !ObjectKey.isValid(name.substring(slash + 1))) {
            throw new CommandFailure(name + " names no object; write s3://bucket/key");
        }
        ObjectStore bucket;
        try {
            bucket = ObjectStores.open(name.substring(0, slash), shell.environment());
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(name + " names no bucket; write s3://bucket/key", e);
        }
        opened.add(bucket);
        return FileSource.of(bucket, new ObjectKey(name.substring(slash + 1)), 0);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(opened);
    }
}
