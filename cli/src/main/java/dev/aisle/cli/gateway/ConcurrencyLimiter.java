package dev.aisle.cli.gateway;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Lets about as many searches run at once as there are cores. More would finish no sooner, hold their memory for
 * longer, and leave the JIT compiler no time. One that has waited long runs anyway, so that slow ones hold up no one.
 * Thread-safe.
 */
public final class ConcurrencyLimiter {
    private static final int LONGEST_WAIT_MILLIS = 200;

    private final Semaphore free = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    public <T> T take(Supplier<T> work) {
        boolean hasTurn = await();
        try {
            return work.get();
        } finally {
            if (hasTurn) free.release();
        }
    }

    private boolean await() {
        try {
            return free.tryAcquire(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
