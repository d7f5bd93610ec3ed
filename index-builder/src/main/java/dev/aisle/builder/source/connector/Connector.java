package dev.aisle.builder.source.connector;

import dev.aisle.store.source.Notice;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Speaks to one kind of {@link Shop}. It fetches, and leaves making records to the feed readers, so that a product is the
 * same however it came. A fault of the shop is a {@link ShopException}. For one run, on one thread.
 */
public interface Connector {
    /** Writes the whole catalog to {@link Pull#file}, as a feed. */
    Pull.Result pull(Pull pull) throws IOException;

    /**
     * The products that a webhook tells of, which are none for a topic that does not matter. After a {@link
     * ShopException} the notice is tried again later.
     */
    default List<ShopProduct> read(Notice notice) throws IOException {
        return List.of();
    }

    /** Asks the shop how a product is now. Empty if it cannot say. */
    default Optional<ShopProduct> current(String id) throws IOException {
        return Optional.empty();
    }
}
