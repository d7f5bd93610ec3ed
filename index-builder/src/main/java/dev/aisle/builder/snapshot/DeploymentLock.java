package dev.aisle.builder.snapshot;

import dev.aisle.builder.snapshot.SnapshotRegistry.Entry;
import dev.aisle.builder.snapshot.SnapshotRegistry.Snapshot;
import dev.aisle.store.object.ObjectStore;
import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.State;

/**
 * Readies the serving functions for an upgrade, and stops the builder from renewing their snapshots until it is closed.
 * Lambda refuses to change a function while another change is under way, which would fail the deployment. For one
 * thread.
 */
public final class DeploymentLock implements Closeable {
    /** If the deployment dies, the builder renews snapshots again after this long. */
    private static final Duration LONGEST_HOLD = Duration.ofHours(1);

    /** By then a builder has stopped waiting for the snapshot that it began. */
    private static final Duration LONGEST_RENEWAL = Snapshots.LONGEST_WAIT.plusMinutes(1);

    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    private final SnapshotRegistry registry;
    private final LambdaClient lambda;
    private final Consumer<String> notes;
    private final Polling polling;
    private final Instant end;
    private final List<String> held = new ArrayList<>();

    /** @param notes hears what is being waited for */
    public DeploymentLock(ObjectStore store, LambdaClient lambda, Clock clock, Consumer<String> notes) {
        this(store, lambda, clock, notes, Thread::sleep);
    }

    DeploymentLock(ObjectStore store, LambdaClient lambda, Clock clock, Consumer<String> notes, Polling.Sleep sleep) {
        this.registry = new SnapshotRegistry(store);
        this.lambda = lambda;
        this.notes = notes;
        this.polling = new Polling(clock, clock.instant().plus(LONGEST_RENEWAL.multipliedBy(3)), sleep);
        this.end = clock.instant().plus(LONGEST_HOLD);
    }

    /**
     * Waits until no snapshot is being renewed, and until the versions that a rollback would return to can answer.
     *
     * @param stackVersions for each function's name, the version that the deployed template names
     */
    public void acquire(Map<String, Long> stackVersions) throws IOException {
        for (String function : stackVersions.keySet()) {
            hold(function);
        }
        for (var version : stackVersions.entrySet()) {
            try {
                activate(new ServingFunction(lambda, version.getKey()), version.getValue());
            } catch (SdkException e) {
                throw new IOException("cannot check the function " + version.getKey() + ": " + e.getMessage(), e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (String function : held) {
            Entry entry = registry.read(function);
            if (entry.notBefore().equals(end)) {
                registry.advance(function, entry, new Entry(entry.live(), entry.next(), Instant.EPOCH));
            }
        }
    }

    private void hold(String function) throws IOException {
        boolean announced = false;
        while (true) {
            Entry entry = registry.read(function);
            Snapshot next = entry.next();
            if (next == null
                    || next.began()
                            .plus(LONGEST_RENEWAL)
                            .isBefore(polling.clock().instant())) {
                if (registry.advance(function, entry, new Entry(entry.live(), null, end))) break;
            } else {
                if (!announced) notes.accept("Waiting for the builder to finish a snapshot of " + function + ".");
                announced = true;
                polling.pause(BETWEEN_LOOKS);
            }
        }
        held.add(function);
    }

    /** A version that has had no call for two weeks has lost its snapshot, and fails calls until it has a new one. */
    private void activate(ServingFunction function, long version) throws IOException {
        if (function.version(version).description().state() != State.INACTIVE) return;
        notes.accept("Waking version %d of %s, to which a failed upgrade would go back."
                .formatted(version, function.name()));
        function.wake(version);
        State state = polling.until(
                () -> function.version(version).description().state(),
                seen -> seen == State.ACTIVE || seen == State.FAILED);
        if (state != State.ACTIVE) {
            // No reason to stop: the upgrade may be what mends the function.
            notes.accept("That version is " + state + ", so a rollback would leave the function unable to answer.");
        }
    }
}
