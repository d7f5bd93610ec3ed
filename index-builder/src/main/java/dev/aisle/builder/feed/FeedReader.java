package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileOptions;
import dev.aisle.builder.file.FileSource;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.lucene.util.IOConsumer;

/**
 * Reads feeds into the records that a build publishes. The heap it needs does not grow with the feeds.
 *
 * <p>A bad row is skipped and reported, or fails the read if {@code strict}. A record whose {@code product_id} came
 * earlier, in any of the feeds, is a bad row. Whether a feed is whole shows only at its end, so a caller must not act
 * on the records before the read returns.
 */
public final class FeedReader {
    private static final String EXPECTED = "a product feed: CSV, TSV or xlsx with columns such as id, title and price,"
            + " JSON, or Google Merchant XML";

    private final Settings settings;
    private final FeedOptions feedOptions;
    private final FileOptions fileOptions;
    private final boolean strict;

    /** {@code scratch} is a folder for rows that are grouped on disk, and copies of feeds that cannot be read twice. */
    public FeedReader(Settings settings, boolean strict, Path scratch) {
        this.settings = settings;
        feedOptions = FeedOptions.of(settings, scratch);
        fileOptions = new FileOptions(EXPECTED, scratch, settings.feeds().encoding());
        this.strict = strict;
    }

    /**
     * Gives {@code sink} the records of the feeds, in order and on this thread, and tells {@code progress} how many
     * of their stored bytes are read so far.
     *
     * @throws BadFileException if a feed is missing, damaged or cut off, or holds no record
     * @throws IOException if a source or the sink fails
     */
    public FeedReport read(List<FileSource> feeds, IOConsumer<Variant> sink, LongConsumer progress) throws IOException {
        return read(feeds, sink, progress, ReadListener.DEAF);
    }

    /** The same, and tells {@code listener} of the files' columns and skipped rows. */
    public FeedReport read(
            List<FileSource> feeds, IOConsumer<Variant> sink, LongConsumer progress, ReadListener listener)
            throws IOException {
        try (var collector = new RecordCollector(strict, sink, listener, feedOptions.scratch())) {
            var files = new FeedFiles(fileOptions, file -> Formats.open(file, feedOptions), collector, listener);
            long done = 0;
            for (FileSource feed : feeds) {
                long before = done;
                files.read(feed, bytes -> progress.accept(before + bytes));
                done += feed.size();
            }
            return collector.report(settings);
        }
    }
}
