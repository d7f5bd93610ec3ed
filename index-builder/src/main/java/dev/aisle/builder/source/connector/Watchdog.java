package dev.aisle.builder.source.connector;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Aborts a call that has stalled or is out of time. A socket's own timeout misses a server that sends a byte now and then. */
final class Watchdog implements AutoCloseable {
    /** Less than this in the time allowed for silence counts as silence. */
    private static final long LEAST_BYTES = 16 << 10;

    private static final Duration LOOK_EVERY = Duration.ofMillis(250);

    /** Why a call was aborted. */
    enum Verdict {
        STALLED,
        OUT_OF_TIME
    }

    private final AtomicLong received = new AtomicLong();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable Verdict verdict;

    static Watchdog start(Duration silence, BooleanSupplier isOutOfTime, Runnable abort) {
        var watchdog = new Watchdog();
        Thread.ofVirtual().name("watchdog").start(() -> watchdog.watch(silence, isOutOfTime, abort));
        return watchdog;
    }

    /** Notes progress, and returns the bytes so far. */
    long add(int bytes) {
        return received.addAndGet(bytes);
    }

    @Nullable
    Verdict verdict() {
        return verdict;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void watch(Duration silence, BooleanSupplier isOutOfTime, Runnable abort) {
        long seen = 0;
        long since = System.nanoTime();
        try {
            while (!closed.await(LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS)) {
                if (received.get() - seen >= LEAST_BYTES) {
                    seen = received.get();
                    since = System.nanoTime();
                }
                boolean isLate = isOutOfTime.getAsBoolean();
                if (isLate || System.nanoTime() - since > silence.toNanos()) {
                    verdict = isLate ? Verdict.OUT_OF_TIME : Verdict.STALLED;
                    abort.run();
                    return;
                }
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }
}
