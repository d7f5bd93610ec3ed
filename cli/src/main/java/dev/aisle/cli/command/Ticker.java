package dev.aisle.cli.command;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Runs some work on a thread of its own: at the start, after each interval, and when it is woken. Thread-safe. */
final class Ticker implements AutoCloseable {
    private final Duration interval;
    private final Semaphore wakeUps = new Semaphore(1);
    private final Thread thread;
    private volatile boolean closed;

    Ticker(String name, Duration interval, Runnable work) {
        this.interval = interval;
        this.thread = Thread.ofPlatform().name(name).daemon().unstarted(() -> {
            while (awaitTurn()) {
                work.run();
            }
        });
    }

    void start() {
        thread.start();
    }

    /** Has the work run now, or right after the run under way. */
    void wake() {
        wakeUps.release();
    }

    /** Waits for the run under way. */
    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean awaitTurn() {
        try {
            if (wakeUps.tryAcquire(interval.toMillis(), TimeUnit.MILLISECONDS)) wakeUps.drainPermits();
            return !closed;
        } catch (InterruptedException stop) {
            return false;
        }
    }
}
