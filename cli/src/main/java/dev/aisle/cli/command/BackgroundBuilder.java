package dev.aisle.cli.command;

import dev.aisle.builder.service.BuildService;
import dev.aisle.builder.service.PollingSchedule;
import dev.aisle.store.object.ObjectStore;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Runs a {@link PollingSchedule} on a thread of its own, in place of the bucket's notifications and the schedule. */
final class BackgroundBuilder implements Closeable {
    private final BuildService builds;
    private final PollingSchedule schedule;
    private final Semaphore wakeUps = new Semaphore(1);
    private final Thread thread = Thread.ofPlatform().name("builder").daemon().unstarted(this::run);
    private volatile boolean closed;

    BackgroundBuilder(Shell shell, ObjectStore store, Scratch scratch) throws IOException {
        builds = new BuildService(store, scratch.folder("builds"), shell.clock(), null);
        schedule = new PollingSchedule(builds, store, shell.clock(), shell::warn);
    }

    /** Begins with whatever is pending. */
    void start() {
        thread.start();
    }

    /** Has it look at the logs now, or right after the build under way. Any thread may call this. */
    void wake() {
        wakeUps.release();
    }

    /** Waits for the build under way. */
    @Override
    public void close() throws IOException {
        closed = true;
        wake();
        try {
            thread.join();
            builds.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        while (awaitWork()) {
            schedule.poll();
        }
    }

    private boolean awaitWork() {
        try {
            if (wakeUps.tryAcquire(PollingSchedule.INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) wakeUps.drainPermits();
            return !closed;
        } catch (InterruptedException stop) {
            return false;
        }
    }
}
