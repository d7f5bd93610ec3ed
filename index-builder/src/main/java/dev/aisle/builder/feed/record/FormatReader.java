package dev.aisle.builder.feed.record;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One feed format. It cuts a file into rows on one thread, and leaves the dear work to {@link FeedEntry#parse}. */
public interface FormatReader extends Closeable {
    /**
     * Returns the next row, or null after the last.
     *
     * @throws dev.aisle.builder.file.BadFileException if the feed as a whole is unusable, as when it is cut off
     */
    @Nullable
    FeedEntry next() throws IOException;

    /** What the report calls the format, such as "Shopify product CSV". Asked after the last row. */
    String format();

    /** Each column in order, and the field that it gave or {@code "ignored"}. Asked after the last row. */
    Map<String, String> mapping();
}
