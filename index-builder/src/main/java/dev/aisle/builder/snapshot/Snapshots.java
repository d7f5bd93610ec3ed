package dev.aisle.builder.snapshot;

import dev.aisle.store.installation.AwsClients;
import dev.aisle.store.object.LazyClient;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import software.amazon.awssdk.services.lambda.LambdaClient;

/** The snapshots of an installation's serving functions. Thread-safe, and any number of builders may use it at once. */
public final class Snapshots implements AutoCloseable {
    /** New files of this size outdate a snapshot. Lambda fetches as much in about a tenth of a second. */
    public static final long LARGE_BYTES = 8 << 20;

    /** Waiting is paid for, and the schedule finishes what takes longer. */
    static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    /** With less time than this, a call could be killed while it holds the lease. */
    private static final Duration LEAST_TIME = Duration.ofSeconds(30);

    private final List<String> functions;

    private final ObjectStore store;
    private final Clock clock;
    private final Polling.Sleep sleep;
    private final LazyClient<LambdaClient> client;

    Snapshots(
            List<String> functions,
            Map<String, String> environment,
            ObjectStore store,
            Clock clock,
            Polling.Sleep sleep) {
        this.functions = functions;
        this.client = new LazyClient<>(() -> AwsClients.build(LambdaClient.builder(), "LAMBDA", environment));
        this.store = store;
        this.clock = clock;
        this.sleep = sleep;
    }

    /** Empty unless {@code AISLE_SERVING_FUNCTIONS} names some. Lambda is not called until it is needed. */
    public static Optional<Snapshots> of(Map<String, String> environment, ObjectStore store, Clock clock) {
        List<String> functions = Stream.of(
                        environment.getOrDefault("AISLE_SERVING_FUNCTIONS", "").split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return functions.isEmpty()
                ? Optional.empty()
                : Optional.of(new Snapshots(functions, environment, store, clock, Thread::sleep));
    }

    /**
     * Gives each function whose snapshot is outdated a new one, and waits for that until {@code deadline} at most. It
     * throws nothing: a failure is a result.
     *
     * @param tidy whether to delete the versions that earlier calls replaced
     * @return nothing for a function that needed nothing
     */
    public List<Renewal> renew(Instant deadline, boolean tidy) {
        Instant now = clock.instant();
        if (now.plus(LEAST_TIME).isAfter(deadline)) {
            return List.of();
        }
        var polling = new Polling(clock, Collections.min(List.of(deadline, now.plus(LONGEST_WAIT))), sleep);
        try {
            return renew(SnapshotContents.published(store, clock), polling, tidy);
        } catch (IOException | RuntimeException e) {
            return functions.stream()
                    .map(name -> new Renewal(name, Renewal.Outcome.FAILED, String.valueOf(e.getMessage())))
                    .toList();
        }
    }

    @Override
    public void close() {
        client.close();
    }

    private List<Renewal> renew(SnapshotContents published, Polling polling, boolean tidy) {
        var results = new ArrayList<Renewal>();
        var underWay = new ArrayList<SnapshotRenewer>();
        // All are begun before any is waited for, so that Lambda takes the snapshots in parallel.
        for (String name : functions) {
            var renewer = new SnapshotRenewer(
                    new ServingFunction(client.get(), name), new SnapshotRegistry(store), clock, polling);
            if (tidy) {
                renewer.deleteOldVersions().ifPresent(results::add);
            }
            renewer.begin(published).ifPresentOrElse(results::add, () -> underWay.add(renewer));
        }
        underWay.forEach(renewer -> renewer.finish().ifPresent(results::add));
        return results;
    }
}
