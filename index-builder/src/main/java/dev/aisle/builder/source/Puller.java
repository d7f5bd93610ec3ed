package dev.aisle.builder.source;

import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.source.Lease;
import dev.aisle.store.source.PullAttempt;
import dev.aisle.store.source.PullAttempt.Phase;
import dev.aisle.store.source.PullReport;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.source.SourceStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Does what is due for a source. Any number of pullers may look at one source at once: a lease lets one of them pull,
 * and another lets one apply its notices, so webhooks do not wait for a long pull. Thread-safe.
 *
 * <p>What goes wrong with a shop goes into the source's status. Only the store's failures are thrown.
 */
public record Puller(Path scratch, Clock clock) {
    /** Notices that failed wait this long, unless a new one comes. */
    private static final Duration BETWEEN_RETRIES = Duration.ofMinutes(2);

    /** What {@link #pull} did. */
    public enum Turn {
        /** Nothing was due, or another puller is at it. */
        NONE,
        /** It asked the shop. The status tells the rest. */
        PULLED,
        /** A request waits for the build of the pull before it. */
        WAITING
    }

    /** What the caller itself asks for, beside the stored requests. */
    private enum Demand {
        NONE,
        PLAIN,
        FORCED
    }

    /** Pulls if that was requested or is due, and the last pull has been built. */
    public Turn pull(Source source, ShopClient client) throws IOException {
        SourceDefinition definition = source.definition().read().orElse(null);
        if (definition == null) return Turn.NONE;
        SourceStatus status = settled(source);
        PullAttempt current = status.current();
        boolean isRequested = !source.requests().isEmpty();
        if (current != null && current.phase() == Phase.BUILDING) {
            return isRequested ? Turn.WAITING : Turn.NONE;
        }
        if (current == null && !isRequested && !status.isDue(definition, clock.instant())) {
            return Turn.NONE;
        }
        return pullAlone(source, client, Demand.NONE) ? Turn.PULLED : Turn.NONE;
    }

    /** Pulls, whether or not that is due. False if another pull is under way. */
    public boolean pullNow(Source source, ShopClient client, boolean force) throws IOException {
        return pullAlone(source, client, force ? Demand.FORCED : Demand.PLAIN);
    }

    /** Logs the changes that webhooks have told of, and returns whether it had any to look at. */
    public boolean applyNotices(Source source, ShopClient client) throws IOException {
        boolean looked = false;
        // A notice that came just before the lease was given up has found it taken, so the holder looks once more.
        for (boolean isDone = true; isDone && hasNoticesDue(source); looked = true) {

            try (Lease lease = Lease.take(source.store(), source.key("notices.lease"), clock)
                    .orElse(null)) {
                SourceDefinition definition = source.definition().read().orElse(null);
                if (lease == null || definition == null) break;
                isDone = new NoticeRun(new Visit(source, definition, client, scratch, clock), lease)
                        .run(source.currentStatus(clock.instant()));
            } catch (Lease.LostException _) {
                break; // The source is gone, or another puller has its notices.
            }
        }
        return looked;
    }

    private boolean pullAlone(Source source, ShopClient client, Demand demand) throws IOException {
        try (Lease lease =
                Lease.take(source.store(), source.key("pull.lease"), clock).orElse(null)) {
            return lease != null && pullUnder(lease, source, client, demand);
        } catch (Lease.LostException _) {
            return false; // The source is gone, or another puller reports on it.
        }
    }

    /** Reads everything again, since another puller may have done the work before the lease was taken. */
    private boolean pullUnder(Lease lease, Source source, ShopClient client, Demand demand) throws IOException {
        SourceDefinition definition = source.definition().read().orElse(null);
        if (definition == null) return false;
        SourceStatus status = settled(source);
        PullAttempt left = status.current();
        if (left != null && left.phase() == Phase.BUILDING) return false;
        if (left != null && left.phase() != Phase.SUSPENDED) {

            var lost = new PullReport(PullReport.Outcome.FAILED, PullRun.STOPPED, left.startedAt(), clock.instant());
            status = source.status().update(before -> before.ended(left, lost));
        }
        List<ObjectPage.Item> requests = source.requests();
        boolean isAsked = demand != Demand.NONE || !requests.isEmpty();
        if (status.current() == null && !isAsked && !status.isDue(definition, clock.instant())) {
            return false;
        }
        boolean force = demand == Demand.FORCED || requests.stream().anyMatch(Source::isForced);
        new PullRun(new Visit(source, definition, client, scratch, clock), lease).run(status, requests, force);
        return true;
    }

    /** Stores the end of the last pull's build, which the upload keeps only for a day. */
    private SourceStatus settled(Source source) throws IOException {
        SourceStatus status = source.status().read();
        PullAttempt pull = status.current();
        if (pull == null) return status;
        Optional<PullReport> end = source.endOfBuild(pull, clock.instant());
        if (end.isEmpty()) return status;
        source.upload(pull).deleteParts();
        return source.status().update(before -> before.ended(pull, end.get()));
    }

    private boolean hasNoticesDue(Source source) throws IOException {
        List<ObjectPage.Item> notices = source.notices();
        if (notices.isEmpty()) return false;
        SourceStatus.Webhooks last = source.status().read().webhooks();
        Instant newest = notices.getLast().modified();
        return last == null
                || last.cause() == null
                // S3 rounds an object's time down to the second.
                || newest.plusSeconds(1).isAfter(last.triedAt())
                || last.triedAt().plus(BETWEEN_RETRIES).isBefore(clock.instant());
    }
}
