package dev.aisle.cli.command;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a server's heap near its need. The serial collector leaves the old generation alone until the heap can grow no
 * further, which by default is a quarter of the machine. This collects it each time that the heap has grown by half.
 */
final class HeapWatch implements AutoCloseable {
    private static final int SECONDS_BETWEEN_LOOKS = 1;

    /** What a collection left may have been a build's, so a large heap is collected again after a while. */
    private static final int LOOKS_BETWEEN_RETRIES = 60;

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("heap watch").daemon().factory());
    private final long initial = Runtime.getRuntime().totalMemory();
    private long settled = initial;
    private int looks;

    HeapWatch() {
        var _ = thread.scheduleWithFixedDelay(
                this::look, SECONDS_BETWEEN_LOOKS, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private void look() {
        boolean mayHaveShrunk = settled > 2 * initial && ++looks % LOOKS_BETWEEN_RETRIES == 0;
        if (mayHaveShrunk || Runtime.getRuntime().totalMemory() > settled + settled / 2) {
            System.gc();
            settled = Runtime.getRuntime().totalMemory();
        }
    }
}
