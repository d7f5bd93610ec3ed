package dev.aisle.store.pending;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.publication.Deletion;
import dev.aisle.store.publication.GarbageCollector;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Deletes an index in two steps. {@link #request} logs the deletion like any other change, which takes one write and no
 * right to delete what is published. {@link #finish} then publishes a tombstone and removes the index's objects; builders call it, and it
 * may be repeated, interrupted or run by several at once. Thread-safe, and holds no state.
 */
public record IndexDeletion(ObjectStore store, IndexName index, Clock clock) {
    /** How much of the log is held at once. */
    private static final long BATCH_BYTES = 16 << 20;

    private static final int MOST_RACES = 200;

    /**
     * Removes the index's sources, which would make it anew, and logs the deletion. An index whose first build is under
     * way, or has failed, can be deleted too.
     *
     * @return false if there is nothing to delete
     */
    public boolean request() throws IOException {
        List<ObjectPage.Item> sources = store.listAll(StoreLayout.sources(index));
        Transfers.delete(store, sources);
        Backlog before = log().backlog(null);
        if ((before.isDeleted() && new FeedReports(store, index, before.lastDeletion()).isEmpty())
                || (!before.exists()
                        && store.isEmpty(StoreLayout.folder(index))
                        && store.isEmpty(FeedUpload.folderOf(index)))) {
            return !sources.isEmpty();
        }
        try {
            log().append(new Change.Delete());
        } catch (IOException unsure) {
            // Another deletion may have come first, or a builder may have finished this one before the log could
            // confirm it.
            if (log().backlog(null).lastDeletion() == before.lastDeletion()) {
                throw unsure;
            }
        }
        return true;
    }

    /** Carries out the deletions that are logged, if any. Returns the latest publication, which may be a tombstone. */
    public Optional<Publication> finish() throws IOException {
        for (int race = 0; race < MOST_RACES; race++) {
            Publication latest = publications().latest().orElse(null);
            LogEntry deletion = firstDeletionAfter(latest);
            if (deletion != null) {
                publications().publishTombstone(latest, deletion.number(), deletion.time());
                continue;
            }
            if (latest != null && latest.isTombstone()) {
                purge(latest);
            }
            return Optional.ofNullable(latest);
        }
        throw new IOException(
                "other builds published to index " + index + " first, " + MOST_RACES + " times in a row; try again");
    }

    private @Nullable LogEntry firstDeletionAfter(@Nullable Publication latest) throws IOException {
        List<LogEntry> batch = log().after(Backlog.lastChangeOf(latest), BATCH_BYTES);
        while (true) {
            for (LogEntry entry : batch) {
                if (entry.change() instanceof Change.Delete) {
                    return entry;
                }
            }
            if (batch.stream().mapToLong(LogEntry::bytes).sum() <= BATCH_BYTES) {
                return null;
            }
            batch = log().after(batch.getLast().number(), BATCH_BYTES);
        }
    }

    /** Lists first and checks ownership afterwards, since a new index of the same name may begin at any moment. */
    private void purge(Publication tombstone) throws IOException {
        Deletion deletion = Objects.requireNonNull(Deletion.lastBy(tombstone));
        new GarbageCollector(store, index, clock).run();
        FeedUpload.deleteBefore(store, index, deletion.time());

        List<ObjectPage.Item> garbage = store.listAll(StoreLayout.folder(index));
        boolean madeAgain = log().firstAfter(tombstone).isPresent();
        if (!publications().latestPointer().equals(Optional.of(tombstone.pointer()))) {
            return; // Whoever followed the tombstone has purged, or will.
        }
        garbage.removeIf(item -> isLeftToCollector(item.key())
                || FeedReports.lastDeletionOf(item.key()) >= deletion.change()
                || (madeAgain && isOfNewIndex(item.key(), deletion)));
        Transfers.delete(store, garbage);
    }

    private boolean isLeftToCollector(ObjectKey key) {
        return key.equals(StoreLayout.pointer(index))
                || Stream.of(StoreLayout.files(index), StoreLayout.manifests(index), StoreLayout.changes(index))
                        .anyMatch(folder -> key.value().startsWith(folder.value() + "/"));
    }

    private boolean isOfNewIndex(ObjectKey key, Deletion deletion) {
        return SavedDraft.lastDeletionOf(key) >= deletion.change()
                || Inbox.timeOf(key)
                        .filter(time -> time.isAfter(deletion.time()))
                        .isPresent();
    }

    private Publications publications() {
        return new Publications(store, index, clock);
    }

    private ChangeLog log() {
        return new ChangeLog(store, index, clock);
    }
}
