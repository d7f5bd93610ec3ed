package dev.aisle.builder.snapshot;

import dev.aisle.builder.snapshot.Renewal.Outcome;
import dev.aisle.builder.snapshot.SnapshotRegistry.Entry;
import dev.aisle.builder.snapshot.SnapshotRegistry.Snapshot;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.lucene.util.IOSupplier;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.lambda.model.LastUpdateStatus;
import software.amazon.awssdk.services.lambda.model.PreconditionFailedException;
import software.amazon.awssdk.services.lambda.model.ResourceConflictException;
import software.amazon.awssdk.services.lambda.model.State;

/**
 * One call's work on one function's snapshot. The lease in the registry only avoids duplicate work. Safety comes from
 * the alias: it moves only to a later version of the same deployment, and only by compare-and-swap on its revision, so
 * it never returns to older code. For one thread.
 */
final class SnapshotRenewer {
    /** Lambda drops a snapshot after 14 days without a call, and then fails calls until it has made a new one. */
    private static final Duration OLD = Duration.ofDays(7);

    /** Longer than a call of the builder lasts. */
    private static final Duration LEASE = Duration.ofMinutes(16);

    /** Longer than a deployment or a snapshot takes. Also the pause after a failure. */
    private static final Duration PATIENCE = Duration.ofHours(1);

    private final ServingFunction function;
    private final SnapshotRegistry registry;
    private final Clock clock;
    private final Polling polling;
    private Entry entry = Entry.NONE;

    SnapshotRenewer(ServingFunction function, SnapshotRegistry registry, Clock clock, Polling polling) {
        this.function = function;
        this.registry = registry;
        this.clock = clock;
        this.polling = polling;
    }

    /** Deletes the builder's versions that the alias has left behind. Empty unless that fails. */
    Optional<Renewal> deleteOldVersions() {
        try {
            // In this order: a version that is listed, and no longer being made after that, will never become live.
            List<Long> versions = function.ownVersions();
            if (registry.read(function.name()).next() == null) {
                long live = function.live().version().number();
                versions.stream().filter(version -> version != live).forEach(function::deleteUnlessInUse);
            }
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            return report(Outcome.FAILED, "cannot delete old versions: " + e.getMessage());
        }
    }

    /** Publishes a version if one is due. Empty if all is well so far. */
    Optional<Renewal> begin(SnapshotContents published) {
        return attempt(() -> {
            entry = registry.read(function.name());
            Instant now = clock.instant();
            Snapshot next = entry.next();
            boolean isUnderWay = next != null
                    && (next.version() > 0 || next.began().plus(LEASE).isAfter(now));
            if (isUnderWay || now.isBefore(entry.notBefore())) {
                return Optional.empty();
            }
            FunctionVersion live = function.live().version();
            if (!isDue(live, published)) {
                advance(entry.withNext(null));
                return Optional.empty();
            }
            var snapshot = new Snapshot(UUID.randomUUID().toString(), now, 0, published);
            return advance(entry.withNext(snapshot)) ? publish(snapshot, live) : Optional.empty();
        });
    }

    /** Moves the alias to the version that this or an earlier call published, once it is active. Empty if there is none. */
    Optional<Renewal> finish() {
        Snapshot next = entry.next();
        if (next == null || next.version() == 0) {
            return Optional.empty();
        }
        return attempt(() -> {
            FunctionVersion version = polling.until(
                    () -> function.version(next.version()),
                    seen -> seen.description().state() != State.PENDING);
            State state = version.description().state();
            if (state == State.PENDING && next.began().plus(PATIENCE).isAfter(clock.instant())) {
                return report(Outcome.PENDING, "version " + next.version() + " is not active yet");
            }
            if (state != State.ACTIVE) {
                throw new IOException("version %d is %s (%s); the function's own log may say why"
                        .formatted(next.version(), state, version.description().stateReason()));
            }
            return makeLive(next, version);
        });
    }

    private boolean isDue(FunctionVersion live, SnapshotContents published) {
        State state = live.description().state();
        return state == State.INACTIVE
                || state == State.FAILED
                || live.modified().plus(OLD).isBefore(clock.instant())
                || published.outdates(entry.contentsOf(live.number()));
    }

    private Optional<Renewal> publish(Snapshot snapshot, FunctionVersion live) throws IOException {
        FunctionVersion before = settled();
        if (!before.isSameDeployment(live)) {
            if (before.modified().plus(PATIENCE).isBefore(clock.instant())) {
                throw new IOException("its code or configuration was changed outside the stack; undo that, or deploy");
            }
            return postpone();
        }
        function.mark(before, snapshot.began() + " " + snapshot.contents().numbers());
        FunctionVersion marked = settled();
        if (marked.description().lastUpdateStatus() == LastUpdateStatus.FAILED) {
            throw new IOException(
                    "its environment was not updated: " + marked.description().lastUpdateStatusReason());
        }
        // Publishing a deployment's new code would leave it nothing to publish, which fails it.
        if (!marked.isSameDeployment(live)) {
            return postpone();
        }
        advance(entry.withNext(snapshot.numbered(function.publish(marked))));
        return Optional.empty();
    }

    /** The unpublished version, once no update is under way: the end of one changes the revision. */
    private FunctionVersion settled() throws IOException {
        return polling.until(
                function::unpublished, seen -> seen.description().lastUpdateStatus() != LastUpdateStatus.IN_PROGRESS);
    }

    private Optional<Renewal> makeLive(Snapshot next, FunctionVersion version) throws IOException {
        ServingFunction.Live live = function.live();
        if (live.version().number() > version.number() || !live.version().isSameDeployment(version)) {
            return postpone();
        }
        if (live.version().number() < version.number()) {
            function.moveAlias(live, version.number());
        }
        advance(new Entry(next, null, Instant.EPOCH));
        // No request reaches the stack's version any more, but a failed upgrade is rolled back to it.
        function.stackVersion().ifPresent(function::wake);
        return report(
                Outcome.RENEWED,
                ("version " + version.number() + " is live " + next.contents().numbers()).strip());
    }

    private Optional<Renewal> postpone() throws IOException {
        advance(entry.withNext(null));
        return report(Outcome.POSTPONED, "the function is being deployed");
    }

    private Optional<Renewal> attempt(IOSupplier<Optional<Renewal>> step) {
        try {
            try {
                return step.get();
            } catch (PreconditionFailedException | ResourceConflictException contested) {
                // A published version stays registered: the alias may have been moved to it by a rival or a retry.
                Snapshot next = entry.next();
                if (next != null && next.version() == 0) {
                    advance(entry.withNext(null));
                }
                return report(Outcome.POSTPONED, "the function is being changed: " + contested.getMessage());
            }
        } catch (IOException | RuntimeException e) {
            return fail(e);
        }
    }

    private Optional<Renewal> fail(Exception failure) {
        String cause = failure instanceof IOException || failure instanceof SdkException
                ? failure.getMessage()
                : failure.toString();
        try {
            advance(new Entry(entry.live(), null, clock.instant().plus(PATIENCE)));
            return report(Outcome.FAILED, String.valueOf(cause));
        } catch (IOException e) {
            return report(Outcome.FAILED, cause + "; and that was not noted: " + e.getMessage());
        }
    }

    private boolean advance(Entry to) throws IOException {
        boolean advanced = to.equals(entry) || registry.advance(function.name(), entry, to);
        if (advanced) {
            entry = to;
        }
        return advanced;
    }

    private Optional<Renewal> report(Outcome outcome, String detail) {
        return Optional.of(new Renewal(function.name(), outcome, detail));
    }
}
