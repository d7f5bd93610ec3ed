package dev.aisle.cli.doctor;

import static java.util.Objects.requireNonNull;

import dev.aisle.cli.terminal.Text;
import dev.aisle.functions.service.products.ProductService;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that the entries of a change log can be read, have no gaps, and are being applied. */
record LogCheck(ObjectStore store, IndexName index, Clock clock, FindingCollector report) {
    /** Longer than the builder's schedule leaves an entry that no event announced. */
    private static final Duration STUCK_AFTER = Duration.ofMinutes(20);

    private static final String EMPTY_ENTRY = "{\"format\":1,\"time\":\"2000-01-01T00:00:00Z\",\"kind\":\"build\"}";

    /** What is kept of an entry, so that a long log need not fit in memory. */
    private record Reading(
            long number,
            @Nullable Instant time,
            int bytes,
            @Nullable String damage) {}

    /** Returns how many entries wait for a build. */
    long run(@Nullable Publication published) throws IOException {
        List<Reading> readings = Transfers.map(worthReading(published), this::read);
        // Builds and clean-up go on meanwhile.
        Publication latest =
                new Publications(store, index, clock).latest(published).orElse(published);
        var pending = new ArrayList<Reading>();
        for (Reading reading : readings) {
            if (reading.number() <= floorOf(latest)) {
                continue;
            }
            boolean waits = reading.number() > Backlog.lastChangeOf(latest);
            if (reading.damage() != null) {
                report.fault(reading.damage());
            } else if (reading.time() == null) {
                reportGap(reading.number(), waits);
            } else if (waits) {
                pending.add(reading);
            }
        }
        if (!pending.isEmpty()) {
            reportPending(pending);
        }
        return pending.size();
    }

    /** The entries above the floor, and the first number of each gap among them, which a listing may merely have missed. */
    private List<Long> worthReading(@Nullable Publication published) throws IOException {
        var listed = new TreeSet<Long>();
        store.forEach(StoreLayout.changes(index), item -> {
            long number = StoreLayout.numberOf(item.key());
            if (number > floorOf(published) && item.key().equals(StoreLayout.change(index, number))) {
                listed.add(number);
            }
        });
        long applied = Backlog.lastChangeOf(published);
        long last = listed.isEmpty() ? applied : Math.max(applied, listed.last());
        var numbers = new TreeSet<>(listed);
        Stream.concat(Stream.of(floorOf(published), applied), listed.stream())
                .filter(number -> number < last)
                .forEach(number -> numbers.add(number + 1));
        return List.copyOf(numbers);
    }

    private Reading read(long number) {
        try {
            return new ChangeLog(store, index, clock)
                    .entry(number)
                    .map(entry -> new Reading(number, entry.time(), entry.bytes(), null))
                    .orElseGet(() -> new Reading(number, null, 0, null));
        } catch (IOException e) {
            return new Reading(number, null, 0, String.valueOf(e.getMessage()));
        }
    }

    private void reportGap(long number, boolean waits) {
        String gap = "the change log lacks " + StoreLayout.change(index, number);
        String remedy = "; restore it from a backup, or fill the gap with " + EMPTY_ENTRY;
        if (waits) {
            report.fault(gap + ", so no later change is applied" + remedy);
        } else {
            report.warn(gap + ", which has been applied, but which a feed's build may look for" + remedy);
        }
    }

    private void reportPending(List<Reading> pending) {
        Instant oldest = requireNonNull(pending.getFirst().time());
        long bytes = pending.stream().mapToLong(Reading::bytes).sum();
        String waiting =
                Text.count(pending.size(), "pending change") + " (" + Text.size(bytes) + "), the oldest from " + oldest;
        String remedy = "; apply them with 'aisle build --index " + index + "', and see that the builder function or"
                + " 'aisle serve' is running";
        if (bytes > ProductService.MOST_PENDING_BYTES) {
            report.fault(waiting + ", which is so much that writes are refused" + remedy);
        } else if (oldest.plus(STUCK_AFTER).isBefore(clock.instant())) {
            report.fault(waiting + ", which no build has taken up" + remedy);
        } else {
            report.ok(waiting);
        }
    }

    private static long floorOf(@Nullable Publication publication) {
        return publication == null ? 0 : publication.manifest().epoch().logFloor();
    }
}
