package dev.aisle.builder.service;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.IndexName;
import java.time.Duration;

/** One piece of work for the builder, on one index. */
public sealed interface BuildJob {
    IndexName index();

    /** Publishes a feed. */
    record Feed(BuildRequest request) implements BuildJob {
        @Override
        public IndexName index() {
            return request.index();
        }
    }

    /** Builds an upload, unless it was ordered or last reported progress less than {@code patience} ago. */
    record Upload(FeedUpload upload, Duration patience) implements BuildJob {
        @Override
        public IndexName index() {
            return upload.index();
        }
    }

    /**
     * Publishes the pending changes, because of one entry of the log.
     *
     * @param isRetry whether this job was begun before, and may have been left half done
     */
    record Changes(IndexName index, long entry, boolean isRetry) implements BuildJob {}

    /** The schedule's work: finishes a deletion, publishes what is pending, learns from shoppers, and cleans up. */
    record Maintenance(IndexName index) implements BuildJob {}
}
