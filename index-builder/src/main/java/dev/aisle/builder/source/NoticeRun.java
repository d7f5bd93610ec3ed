package dev.aisle.builder.source;

import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.store.document.DamagedDocumentException;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.source.Lease;
import dev.aisle.store.source.Notice;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the notices of one source into entries of the change log, a batch to an entry, under the lease on them. A notice
 * is deleted only after its entry is logged, so a crash repeats it, which changes nothing. For one use.
 */
final class NoticeRun {
    private static final int MOST_IN_BATCH = 200;
    private static final int MOST_BATCH_BYTES = 4 << 20;

    /** A batch that waits for the shop's API is cut short, so that its first changes are not held back. */
    private static final Duration LONGEST_BATCH = Duration.ofSeconds(10);

    /**
     * After so many failures the run turns to the newest notices, since the oldest may all be about one broken product.
     * After as many again the shop is taken to be down, and the other notices wait too.
     */
    private static final int MOST_FAILURES = 3;

    private static final Duration GIVEN_UP = Duration.ofDays(1);

    private final Visit visit;
    private final Source source;
    private final Lease lease;

    /** The notices that failed in this run, and stay for a later one. */
    private final Set<ObjectPage.Item> postponed = new HashSet<>();

    private @Nullable String cause;
    private Instant lastReceived = Instant.EPOCH;

    NoticeRun(Visit visit, Lease lease) {
        this.visit = visit;
        this.source = visit.source();
        this.lease = lease;
    }

    /** Returns whether every notice that it found is done with. Only the store's failures are thrown. */
    boolean run(SourceStatus status) throws IOException {
        SourceStatus.Baseline pulled = status.baseline();
        Instant covered = pulled == null ? Instant.EPOCH : pulled.pull().startedAt();
        List<ObjectPage.Item> waiting = source.notices();
        while (!waiting.isEmpty() && mayGoOn()) {
            applyBatch(hasTurned() ? waiting.reversed() : waiting, covered);
            waiting = source.notices().stream()
                    .filter(item -> !postponed.contains(item))
                    .toList();
        }
        if (!lastReceived.equals(Instant.EPOCH)) {
            Instant now = visit.now();
            lease.requireHeld();
            source.status().change(before -> before.afterWebhooks(lastReceived, now, cause));
        }
        return waiting.isEmpty() && postponed.isEmpty();
    }

    private boolean hasTurned() {
        return postponed.size() >= MOST_FAILURES;
    }

    private boolean mayGoOn() {
        return postponed.size() < 2 * MOST_FAILURES && visit.client().hasTimeFor(LONGEST_BATCH);
    }

    private void applyBatch(List<ObjectPage.Item> waiting, Instant covered) throws IOException {
        Instant end = visit.now().plus(LONGEST_BATCH);
        boolean isNewestFirst = hasTurned();
        var products = new ArrayList<ShopProduct>();
        var done = new ArrayList<ObjectPage.Item>();
        for (ObjectPage.Item item : waiting) {
            if (read(item, covered, products)) {
                done.add(item);
            } else {
                postponed.add(item);
            }
            long bytes = products.stream()
                    .mapToLong(product -> product.feed().length)
                    .sum();
            if (done.size() >= MOST_IN_BATCH
                    || bytes > MOST_BATCH_BYTES
                    || visit.now().isAfter(end)
                    || hasTurned() != isNewestFirst
                    || !mayGoOn()) {
                break;
            }
        }
        if (!products.isEmpty()) {
            new ProductBatch(visit, lease, covered, refusal -> cause = visit.causeOf(refusal)).log(products);
        }
        Transfers.delete(source.store(), done);
    }

    /** False if the notice should be tried again. One that a later pull has covered is not worth that. */
    private boolean read(ObjectPage.Item item, Instant covered, List<ShopProduct> products) throws IOException {
        Notice notice = null;
        try {
            notice = source.notice(item.key()).orElse(null);
            if (notice != null) {
                if (notice.receivedAt().isAfter(lastReceived)) lastReceived = notice.receivedAt();
                products.addAll(visit.connector().read(notice));
            }
            return true;
        } catch (ShopException e) {
            cause = visit.causeOf(e);
            Instant received = notice == null ? Instant.EPOCH : notice.receivedAt();
            return received.isBefore(covered) || received.plus(GIVEN_UP).isBefore(visit.now());
        } catch (DamagedDocumentException | RuntimeException e) {
            cause = visit.causeOf(e);
            return true;
        }
    }
}
