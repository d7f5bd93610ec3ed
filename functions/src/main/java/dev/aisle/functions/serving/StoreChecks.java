package dev.aisle.functions.serving;

import dev.aisle.functions.log.Log;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one function's checks of the keys, the mappings and the pointers: in the background, or on the thread of the request
 * that finds one due. Thread-safe.
 */
public final class StoreChecks implements AutoCloseable {
    /** A revoked key must stop within ten seconds. That leaves two for the last request that it was accepted for. */
    private static final long BACKGROUND_MAX_AGE_MILLIS = 8_000;

    /** The confirmations that the request on this thread needs before it may be answered. */
    private static final ScopedValue<List<BooleanSupplier>> UNCONFIRMED = ScopedValue.newInstance();

    private final @Nullable ExecutorService threads;
    private final Host.Patience patience;
    private final Clock clock;
    private final Log log;
    private final Set<CheckAttempt> underWay = ConcurrentHashMap.newKeySet();

    private StoreChecks(@Nullable ExecutorService threads, Host.Patience patience, Clock clock, Log log) {
        this.threads = threads;
        this.patience = patience;
        this.clock = clock;
        this.log = log;
    }

    /** Checks that a request makes itself, before it goes on. They need no closing. */
    public static StoreChecks inline(Clock clock, Log log) {
        return new StoreChecks(null, Host.Patience.UNLIMITED, clock, log);
    }

    /** Checks in the background if the host limits how long a request waits, and inline otherwise. */
    public static StoreChecks on(Host host, Clock clock, Log log) {
        Host.Patience patience = host.patience();
        if (patience == null) {
            return inline(clock, log);
        }
        var threads = Thread.ofPlatform().name("store check").daemon().factory();
        return new StoreChecks(Executors.newCachedThreadPool(threads), patience, clock, log);
    }

    /**
     * Runs read-only work speculatively. Where the work uses a copy that is too old, it starts the check and goes on,
     * so that all its checks share one round trip. If they find no change, its result or refusal stands. Otherwise the
     * work runs again on the new state.
     */
    public <T> T optimistically(IOSupplier<T> work) throws IOException {
        var unconfirmed = new ArrayList<BooleanSupplier>();
        T result;
        try {
            result = ScopedValue.where(UNCONFIRMED, unconfirmed).call(work::get);
        } catch (IOException | RuntimeException refusal) {
            if (allHold(unconfirmed)) {
                throw refusal;
            }
            return work.get();
        }
        return allHold(unconfirmed) ? result : work.get();
    }

    /** Waits for the checks that are under way. Each gets as long from its start as a request would have given it. */
    public void finish() {
        Duration allowed = patience.answer().plus(patience.mapped());
        for (CheckAttempt attempt : underWay) {
            attempt.awaitEnd(allowed.minus(attempt.elapsed()));
        }
    }

    /** Interrupts the checks that are under way, and gives them a moment to let go of their files. */
    @Override
    public void close() {
        if (threads != null) {
            threads.shutdownNow();
            try {
                threads.awaitTermination(patience.answer().toNanos(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    boolean runInBackground() {
        return threads != null;
    }

    /** How old a copy may be for a request to be answered from it without waiting for the store. */
    long maxAgeMillis() {
        return runInBackground() ? BACKGROUND_MAX_AGE_MILLIS : PeriodicCheck.INTERVAL_MILLIS;
    }

    Host.Patience patience() {
        return patience;
    }

    Clock clock() {
        return clock;
    }

    /** Logs why a check failed, unless it was only interrupted by {@link #close}. */
    void report(String problem) {
        if (threads == null || !threads.isShutdown()) {
            log.problem(problem);
        }
    }

    void start(CheckAttempt attempt, Runnable work) {
        if (threads == null) {
            work.run();
            return;
        }
        underWay.add(attempt);
        threads.execute(() -> {
            try {
                work.run();
            } finally {
                underWay.remove(attempt);
            }
        });
    }

    /**
     * Has the current request wait for a check: at the end of {@link #optimistically}, or else now.
     *
     * @param confirmation waits, and then says whether what the request has used is unchanged
     */
    void confirm(BooleanSupplier confirmation) {
        if (UNCONFIRMED.isBound()) {
            UNCONFIRMED.get().add(confirmation);
        } else {
            var _ = confirmation.getAsBoolean(); // The request has used nothing yet.
        }
    }

    /** Waits for every one, since the second run must not overtake a fetch that the first began. */
    private static boolean allHold(List<BooleanSupplier> confirmations) {
        boolean hold = true;
        for (BooleanSupplier confirmation : confirmations) {
            hold &= confirmation.getAsBoolean();
        }
        return hold;
    }
}
