package dev.aisle.builder.service;

import dev.aisle.store.object.ThreadFailure;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** When the work of a call must end: early enough to say so, before Lambda kills the process. Thread-safe. */
public final class Deadline {
    /**
     * One part in this many of the time is reserved: half for a write that is under way to return, and half for the
     * reports.
     */
    private static final int RESERVE_SHARE = 20;

    private final Clock clock;
    private final Duration allowed;
    private final Duration grace;
    private final Instant end;
    private volatile boolean givenUp;

    /** @param remaining what Lambda still allows the call */
    public Deadline(Clock clock, Duration remaining) {
        this.clock = clock;
        Duration reserve = remaining.dividedBy(RESERVE_SHARE);
        this.allowed = remaining.minus(reserve);
        this.grace = reserve.dividedBy(2);
        this.end = clock.instant().plus(allowed);
    }

    public Instant end() {
        return end;
    }

    boolean hasPassed() {
        return givenUp || !clock.instant().isBefore(end);
    }

    /** Whether work that begins now has less than half of the call's time. */
    boolean isLate() {
        return clock.instant().isAfter(end.minus(allowed.dividedBy(2)));
    }

    void check() throws IOException {
        if (hasPassed()) {
            throw new IOException("the builder's time is up");
        }
    }

    /**
     * Runs work on a thread of its own, and stops waiting for it soon after the deadline. A merge cannot be
     * interrupted, so the work may go on, even in a later call: it must {@link #check} before it has any effect.
     */
    <T> T await(Callable<T> work) throws IOException {
        check();
        var task = new FutureTask<>(work);
        Thread.ofPlatform().name("build").daemon().start(task);
        try {
            return task.get(Duration.between(clock.instant(), end.plus(grace)).toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            givenUp = true;
            throw new IOException("the builder's time is up", e);
        } catch (InterruptedException e) {
            givenUp = true;
            Thread.currentThread().interrupt();
            throw new IOException("the build was interrupted", e);
        } catch (ExecutionException e) {
            throw ThreadFailure.rethrown(e.getCause());
        }
    }
}
