package dev.aisle.builder.service;

import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.StoreLayout;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stored note that work on an index did not fit into one call, which acts as a circuit breaker. Without it, every
 * write and every scheduled run would begin that work again, and keep the function running all month.
 *
 * @param position the work's {@linkplain Work#positionIn position} at that time; the note holds until it changes
 */
record Overrun(long position, Instant time) {
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "delete it");

    /** By then the function may have been given more memory, and so more cores. */
    private static final Duration PAUSE = Duration.ofDays(1);

    /** The work that is begun again until it is done. */
    enum Work {
        CHANGES("changes", "publishing the pending changes"),
        LEARNING("learning", "learning from the interactions");

        private final String file;
        private final String description;

        Work(String name, String description) {
            this.file = "overrun-" + name + ".json";
            this.description = description;
        }

        String describe(IndexName index) {
            return description + " of index " + index;
        }

        /** A number that changes when the work is done, on whichever machine. */
        long positionIn(@Nullable Publication current) {
            return switch (this) {
                case CHANGES -> Backlog.lastChangeOf(current);
                case LEARNING -> Learned.roundOf(current == null ? null : current.manifest());
            };
        }

        Document<Optional<Overrun>> overrun(ObjectStore store, IndexName index) {
            return new Document<>(
                    store,
                    StoreLayout.of(index, file),
                    FORMAT,
                    json -> Optional.of(new Overrun(json.number("position"), json.instant("time"))),
                    (value, json) -> value.ifPresent(overrun -> json.put("position", overrun.position())
                            .put("time", overrun.time().toString())),
                    Optional.empty());
        }
    }

    boolean isRecent(Instant now) {
        return time.plus(PAUSE).isAfter(now);
    }
}
