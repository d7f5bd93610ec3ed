package dev.aisle.functions.serving;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * One run of a {@link PeriodicCheck}: the store answers, and then what it named is loaded. Thread-safe.
 *
 * @param number counts the attempts of one check
 * @param askedAt when the store was asked, in milliseconds; its answer is at least this fresh
 * @param isAwaited whether the request that starts it waits for it
 * @param timeToAnswer until how long after its start requests wait for the store's answer
 */
record CheckAttempt(
        long number,
        long askedAt,
        boolean isAwaited,
        Duration timeToAnswer,
        long startNanos,
        CountDownLatch answered,
        CountDownLatch ended) {
    /** Starts the attempt's stopwatch. */
    CheckAttempt(long number, long askedAt, boolean isAwaited, Duration timeToAnswer) {
        this(number, askedAt, isAwaited, timeToAnswer, System.nanoTime(), new CountDownLatch(1), new CountDownLatch(1));
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    void markAnswered() {
        answered.countDown();
    }

    void markEnded() {
        ended.countDown();
        answered.countDown();
    }

    boolean isAnswered() {
        return answered.getCount() == 0;
    }

    boolean hasEnded() {
        return ended.getCount() == 0;
    }

    /** False if the store has neither answered nor failed in its time. However many wait, that time is spent once. */
    boolean awaitAnswer() {
        return await(answered, timeToAnswer.minus(elapsed()));
    }

    /** False if the attempt is still under way after this long. */
    boolean awaitEnd(Duration patience) {
        return await(ended, patience);
    }

    private static boolean await(CountDownLatch latch, Duration patience) {
        try {
            return latch.await(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
