package dev.aisle.builder.feed.record;

import dev.aisle.builder.feed.shop.AddressClues;
import dev.aisle.engine.record.StandardField;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file in one format. It cuts the file into entries on one thread, and leaves the expensive work to
 * {@link FeedEntry#parse}.
 */
public interface FormatReader extends Closeable {
    Set<StandardField> PRICES = Set.of(StandardField.SALE_PRICE, StandardField.ORIGINAL_PRICE);
    Set<StandardField> PRICES_AND_STOCK =
            Set.of(StandardField.SALE_PRICE, StandardField.ORIGINAL_PRICE, StandardField.AVAILABILITY);

    /**
     * Returns the next entry, or null after the last.
     *
     * @throws dev.aisle.builder.file.BadFileException if the feed as a whole is unusable, as when it is cut off
     */
    @Nullable
    FeedEntry next() throws IOException;

    /** What the report calls the format, such as "Shopify product CSV". Called after the last entry. */
    String format();

    /** Each column in order, and the field that it gave or {@code "ignored"}. Called after the last entry. */
    Map<String, String> columnUses();

    /** Warnings about the whole file, worded to follow its name. Called after the last entry. */
    default List<String> doubts() {
        return List.of();
    }

    /** False for a file that patches records, which may well have no titles, or only what is sold out. */
    default boolean givesWholeRecords() {
        return true;
    }

    /**
     * The fields that an update may take from a platform's reader, which derives others, such as links, and fills in
     * defaults. Empty if the records hold only what the file states. It may change with each entry.
     */
    default Set<StandardField> statedFields() {
        return Set.of();
    }

    /** Whether the records have Aisle's own field names, so that no name was guessed at. */
    default boolean isOwnShape() {
        return false;
    }

    /** What the file tells of the shop's address, if the format makes the links from that. Else null. */
    default @Nullable AddressClues addressClues() {
        return null;
    }

    /** Closes what the reader has opened itself. The stream of a JSON or XML feed is closed with its file. */
    @Override
    default void close() throws IOException {}
}
