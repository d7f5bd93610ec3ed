package dev.aisle.store.pending;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.object.WriteResult;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Pointer;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The change log of one index: a write-ahead log of numbered objects. An entry takes its number by a conditional
 * create, so the numbers have no gaps and each has one winner. Thread-safe, holds no state, and any number of writers
 * may use it at once.
 *
 * @param author of the entries that it appends, if known
 */
public record ChangeLog(
        ObjectStore store,
        IndexName index,
        Clock clock,
        @Nullable Author author) {
    private static final int CREATE_ATTEMPTS = 3;
    private static final int MOST_RACES = 200;
    private static final int WIDEST_READ = 8;

    /** A read that takes this long is checked again. An entry is cleaned up only after a whole epoch, far later. */
    private static final Duration STALL = Duration.ofMinutes(1);

    public ChangeLog(ObjectStore store, IndexName index, Clock clock) {
        this(store, index, clock, null);
    }

    /** The same log, for appending in someone's name. */
    public ChangeLog by(Author writer) {
        return new ChangeLog(store, index, clock, writer);
    }

    /**
     * Reads the index's state, which then holds every change acknowledged before this call.
     *
     * @param known an earlier state, whose manifest and entries need not be read again
     */
    public Backlog backlog(@Nullable Backlog known) throws IOException {
        for (Backlog earlier = known; ; earlier = null) {
            Instant began = clock.instant();
            Backlog backlog = read(earlier);
            // After a stall, a missing entry may have been cleaned up, and not be the end of the log.
            if (began.plus(STALL).isAfter(clock.instant())
                    || floor(backlog) <= Backlog.lastChangeOf(backlog.latest())) {
                return backlog;
            }
        }
    }

    private Backlog read(@Nullable Backlog known) throws IOException {
        Publication published =
                publications().latest(known == null ? null : known.latest()).orElse(null);
        long applied = Backlog.lastChangeOf(published);
        var pending = new ArrayList<LogEntry>();
        if (known != null && continues(published, known.latest())) {
            known.logged().stream().filter(entry -> entry.number() > applied).forEach(pending::add);
        }
        pending.addAll(after(applied + pending.size(), Long.MAX_VALUE));
        return new Backlog(published, pending);
    }

    /** Reads the entries after a number, up to the end of the log or until they pass {@code bytes} together. */
    public List<LogEntry> after(long number, long bytes) throws IOException {
        var entries = new ArrayList<LogEntry>();
        long size = 0;
        // Mostly there is no entry or one, so the reads run in parallel only once the backlog proves long.
        while (size <= bytes) {
            long next = number + entries.size() + 1;
            List<Long> numbers = LongStream.range(next, next + Math.clamp(entries.size(), 1, WIDEST_READ))
                    .boxed()
                    .toList();
            for (Optional<LogEntry> entry : Transfers.map(numbers, this::entry)) {
                if (entry.isEmpty()) {
                    return entries;
                }
                entries.add(entry.get());
                size += entry.get().bytes();
            }
        }
        return entries;
    }

    /** Whether the index has been deleted, and not written to since. For a live index this costs one round trip. */
    public boolean isDeleted() throws IOException {
        return publications().latestPointer().filter(Pointer::deleted).isPresent()
                && oldestPending().isEmpty();
    }

    /** Empty if the entry is yet to be written, or has been cleaned up. */
    public Optional<LogEntry> entry(long number) throws IOException {
        ObjectKey key = StoreLayout.change(index, number);
        Optional<StoredObject> stored = store.read(key);
        return stored.isEmpty()
                ? Optional.empty()
                : Optional.of(LogEntry.read(key, number, stored.get().content()));
    }

    /** The oldest entry that the latest publication has not applied. */
    public Optional<LogEntry> oldestPending() throws IOException {
        return firstAfter(publications().latest().orElse(null));
    }

    /** The oldest entry that a publication has not applied. */
    public Optional<LogEntry> firstAfter(@Nullable Publication publication) throws IOException {
        return entry(Backlog.lastChangeOf(publication) + 1);
    }

    /**
     * Logs a change directly after {@code seen}, and returns the state with it. Once this returns, the change is
     * durable and will be applied. After an exception it may have been logged. Only edits can make a deleted index anew,
     * unless a feed has been handed in since.
     *
     * @return empty if another writer came first: read the backlog, and check the change again
     */
    public Optional<Backlog> append(Backlog seen, Change change) throws IOException {
        if (seen.isDeleted()
                && !(change instanceof Change.Edits)
                && new FeedReports(store, index, seen.lastDeletion()).isEmpty()) {
            throw new IOException("index " + index + " has just been deleted, and nothing was saved");
        }
        long number = seen.head() + 1;
        Instant time = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        byte[] content = LogEntry.write(change, time, Secrets.randomHex(Long.BYTES), author);
        if (!create(StoreLayout.change(index, number), content)) {
            return Optional.empty();
        }
        requireAboveFloor(number, seen);
        var pending = new ArrayList<>(seen.logged());
        pending.add(new LogEntry(number, time, change, content.length, author));
        return Optional.of(new Backlog(seen.latest(), pending));
    }

    /** Logs a change that is valid whatever came before it, and returns its number. */
    public long append(Change change) throws IOException {
        Backlog seen = null;
        for (int race = 0; race < MOST_RACES; race++) {
            seen = backlog(seen);
            Optional<Backlog> appended = append(seen, change);
            if (appended.isPresent()) {
                return appended.get().head();
            }
        }
        throw new IOException(
                "other writers to index " + index + " came first " + MOST_RACES + " times in a row; try again");
    }

    /** Retries a create that got no answer. It may still succeed, so the change must not take another number. */
    private boolean create(ObjectKey key, byte[] content) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return store.create(key, content) instanceof WriteResult.Written || holds(key, content);
            } catch (IOException unanswered) {
                if (attempt == CREATE_ATTEMPTS) {
                    throw unanswered;
                }
            }
        }
    }

    private boolean holds(ObjectKey key, byte[] content) throws IOException {
        StoredObject stored = store.read(key)
                .orElseThrow(() -> new IOException(key + " was cleaned up while it was being written; try again"));
        return Arrays.equals(stored.content(), content);
    }

    /**
     * A writer that stalled for hours may have reused a number that clean-up had freed, which no builder will read. The
     * log floor is published before any entry is deleted, so a number above it has never been used before.
     */
    private void requireAboveFloor(long number, Backlog seen) throws IOException {
        if (floor(seen) >= number) {
            throw new IOException(
                    "the change log of index " + index + " moved on while this write was held up; try again");
        }
    }

    private long floor(Backlog seen) throws IOException {
        return publications()
                .latest(seen.latest())
                .map(now -> now.manifest().epoch().logFloor())
                .orElse(0L);
    }

    /** Whether the entries that were pending at {@code earlier} can be reused: {@code now} descends from it. */
    private static boolean continues(@Nullable Publication now, @Nullable Publication earlier) {
        return now != null && earlier != null && now.kept(earlier.number()).equals(Optional.of(earlier.id()));
    }

    private Publications publications() {
        return new Publications(store, index, clock);
    }
}
