package dev.aisle.builder.source.connector;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pull, as its connector sees it. Only {@link #saw} and {@link #hasTimeFor} may be called from other threads. */
public interface Pull {
    /** How far a connector got. */
    enum Result {
        WRITTEN,
        /** The shop says that nothing has changed since the pull that left the memo. */
        NOT_MODIFIED,
        /** The shop is still preparing its answer. The pull goes on at the schedule's next turn, with its memo. */
        UNFINISHED
    }

    /** Where the feed goes. It does not exist yet. */
    Path file();

    /** A folder for temporary files, which is deleted afterwards. */
    Path scratch();

    /**
     * What the connector wants to know next time, and may change. It is stored, so no secret belongs here. It begins as the
     * last call that returned {@link Result#UNFINISHED} left it, or else as the last pull that was published did. It begins
     * empty whenever the catalog must be read afresh.
     */
    Map<String, String> memo();

    /** Tells whoever watches that the shop has answered, and has accepted the credentials. */
    void connected() throws IOException;

    /** Notes a product of the catalog, so that older webhooks about it are dropped. The parameters are a {@link ShopProduct}'s. */
    void saw(String id, @Nullable Instant modified, String key) throws IOException;

    boolean hasTimeFor(Duration work);
}
