package dev.aisle.cli;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a server's heap near its need. The serial collector leaves the old generation alone until the heap can grow no
 * further, which by default is a quarter of the machine. This collects it each time that the heap has grown by half.
 */
final class HeapWatch {
    /** A running build may have inflated the last measurement, so a large heap is collected again after a while. */
    static final int LOOKS_BETWEEN_RETRIES = 60;

    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

    private final long initial;
    private long settled;
    private int looks;

    HeapWatch(long heap) {
        initial = heap;
        settled = heap;
    }

    /** Watches this process until it ends. */
    static void start() {
        var watch = new HeapWatch(Runtime.getRuntime().totalMemory());
        Thread.ofPlatform().name("heap watch").daemon().start(watch::run);
    }

    /** One look: whether a heap of this size is to be collected. */
    boolean isDue(long heap) {
        boolean mayHaveShrunk = settled > 2 * initial && ++looks % LOOKS_BETWEEN_RETRIES == 0;
        return mayHaveShrunk || heap > settled + settled / 2;
    }

    /** Notes the size that a collection left. */
    void settle(long heap) {
        settled = heap;
    }

    private void run() {
        while (true) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            if (isDue(Runtime.getRuntime().totalMemory())) {
                System.gc();
                settle(Runtime.getRuntime().totalMemory());
            }
        }
    }
}
