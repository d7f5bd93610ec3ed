package dev.aisle.functions.serving;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A stale-while-revalidate cache of one small thing in the store, such as the keys or a pointer. Thread-safe.
 *
 * <p>The age of the copy counts from when the store was asked, not from when its answer was handled, because the
 * process may have been frozen in between. A copy younger than two seconds is simply used. An older one is read again,
 * and the request waits for that read only if the copy is older than {@link StoreChecks#maxAgeMillis}.
 *
 * @param <T> what is read. Its {@code equals} tells whether the store has changed
 */
final class PeriodicCheck<T> {
    static final long INTERVAL_MILLIS = 2_000;

    private static final long LONGEST_PAUSE_MILLIS = 15_000;

    /** A check that fails slowly ties the instance up, so the pause after it is this many times as long as it took. */
    private static final int PAUSE_PER_FAILURE = 5;

    /** A problem that lasts is logged again, so that its alarm lasts too. */
    private static final long REMINDER_MILLIS = 300_000;

    private final String subject;
    private final Reader<T> reader;
    private final Loader<T> loader;
    private final StoreChecks checks;
    private final ReentrantLock loading = new ReentrantLock();
    private final AtomicLong changes = new AtomicLong();

    // These are written under this object's monitor, and the volatile ones are read without it.
    private volatile @Nullable T value;
    private volatile @Nullable IOException failure;
    private @Nullable CheckAttempt latest;
    private @Nullable CheckAttempt valueFrom;
    private long attempts;
    private long expiredAttempts;
    private long dueAt;
    private long loggedAt;

    /** Asks the store, in one round trip. Several threads may call it at once. */
    interface Reader<T> {
        T read() throws IOException;
    }

    /** Acts on what was read, and returns whether that changed anything for requests. One thread at a time calls it. */
    interface Loader<T> {
        boolean load(T value) throws IOException;
    }

    /** {@code subject} names what is read, for the log: "the keys". */
    PeriodicCheck(String subject, Reader<T> reader, StoreChecks checks) {
        this(subject, reader, _ -> false, checks);
    }

    PeriodicCheck(String subject, Reader<T> reader, Loader<T> loader, StoreChecks checks) {
        this.subject = subject;
        this.reader = reader;
        this.loader = loader;
        this.checks = checks;
    }

    /** The latest answer of the store, or null if there has been none. */
    @Nullable
    T value() {
        return value;
    }

    /**
     * The value for a request, after a {@link #refresh}.
     *
     * @throws UnavailableException if the store cannot be read, and never could
     */
    T current() throws UnavailableException {
        if (value == null) {
            await();
        } else {
            refresh();
        }
        T held = value;
        if (held == null) {
            requireSuccess();
            throw new UnavailableException(new IOException("the store has not yet answered when asked for " + subject));
        }
        return held;
    }

    /**
     * Call this before using the cached value. If the value is too old, the request is held back until the store has
     * confirmed it or has timed out.
     */
    void refresh() {
        long seen = changes.get();
        CheckAttempt attempt = begin(Urgency.IF_TOO_OLD);
        if (attempt != null && !attempt.hasEnded()) {
            checks.confirm(() -> {
                awaitBriefly(attempt);
                return changes.get() == seen;
            });
        }
    }

    /** For a request that needs something that is not held. Makes the check if it is due, and waits for it. */
    void await() {
        awaitEnd(begin(Urgency.IF_DUE), checks.patience().unmapped());
    }

    /** For a request that may have met something new. Makes the check now, and waits as {@link #refresh} would. */
    void recheck() {
        awaitBriefly(Objects.requireNonNull(begin(Urgency.NOW)));
    }

    /** Makes the check now, and waits up to this long for it. */
    void reload(Duration patience) {
        awaitEnd(begin(Urgency.NOW), patience);
    }

    /** Makes the copy count as too old, whatever the clock says. */
    synchronized void expire() {
        latest = null;
        valueFrom = null;
        expiredAttempts = attempts;
    }

    /** Why the latest check failed, or null if it did not. */
    @Nullable
    IOException failure() {
        return failure;
    }

    /** Throws if the latest check failed. */
    void requireSuccess() throws UnavailableException {
        IOException cause = failure;
        if (cause != null) {
            throw new UnavailableException(cause);
        }
    }

    /** Starts an attempt if one is due. Returns the attempt that the caller must wait for, or null if there is none. */
    private @Nullable CheckAttempt begin(Urgency urgency) {
        CheckAttempt attempt;
        synchronized (this) {
            long now = checks.clock().millis();
            boolean awaited = urgency != Urgency.IF_TOO_OLD || isTooOld(now);
            if (urgency != Urgency.NOW && !isDue(now, awaited)) {
                return awaited ? latest : null;
            }
            // The first read after a restore also makes a client, gets credentials and loads the snapshot's pages,
            // and the copy that it replaces may be a week old. So it gets longer.
            Duration timeToAnswer = latest == null && checks.runInBackground()
                    ? checks.patience().mapped()
                    : checks.patience().answer();
            attempt = new CheckAttempt(++attempts, now, awaited, timeToAnswer);
            latest = attempt;
            dueAt = latestRetry(attempt);
        }
        checks.start(attempt, () -> run(attempt));
        return attempt.isAwaited() ? attempt : null;
    }

    private boolean isTooOld(long now) {
        return valueFrom == null || now < valueFrom.askedAt() || now - valueFrom.askedAt() >= checks.maxAgeMillis();
    }

    private boolean isDue(long now, boolean awaited) {
        if (latest == null || now >= dueAt || now < latest.askedAt()) { // A clock can be set back.
            return true;
        }
        // An attempt that no request waited for may have been frozen, so its lack of an answer does not mean that the
        // store is down.
        return awaited && !latest.isAwaited() && !latest.equals(valueFrom);
    }

    /** When the store is asked again, even if this attempt has failed or hangs. */
    private long latestRetry(CheckAttempt attempt) {
        return checks.runInBackground() ? attempt.askedAt() + checks.maxAgeMillis() : Long.MAX_VALUE;
    }

    private void run(CheckAttempt attempt) {
        IOException problem = null;
        try {
            if (accept(attempt, reader.read())) {
                attempt.markAnswered();
                load();
            }
        } catch (IOException e) {
            problem = e;
        } catch (RuntimeException e) { // A restore closes the connections under a fetch that the snapshot caught.
            problem = new IOException("checking " + subject + " failed: " + e, e);
        } catch (Error e) {
            problem = new IOException("checking " + subject + " failed: " + e, e);
            throw e;
        } finally {
            end(attempt, problem);
        }
    }

    /** Takes an answer, unless a later attempt has answered first. */
    private synchronized boolean accept(CheckAttempt attempt, T answer) {
        if (attempt.number() <= (valueFrom == null ? expiredAttempts : valueFrom.number())) {
            return false;
        }
        valueFrom = attempt;
        if (!answer.equals(value)) {
            value = answer;
            changes.incrementAndGet();
        }
        return true;
    }

    private void load() throws IOException {
        loading.lock();
        try {
            if (loader.load(Objects.requireNonNull(value))) {
                changes.incrementAndGet();
            }
        } finally {
            loading.unlock();
        }
    }

    private synchronized void end(CheckAttempt attempt, @Nullable IOException problem) {
        if (attempt.equals(latest)) {
            recordOutcome(attempt, problem);
        }
        attempt.markEnded();
    }

    private void recordOutcome(CheckAttempt attempt, @Nullable IOException problem) {
        if (problem == null) {
            failure = null;
            dueAt = attempt.askedAt() + INTERVAL_MILLIS;
        } else {
            long now = checks.clock().millis();
            long pause =
                    Math.clamp(PAUSE_PER_FAILURE * (now - attempt.askedAt()), INTERVAL_MILLIS, LONGEST_PAUSE_MILLIS);
            dueAt = Math.min(now + pause, latestRetry(attempt));
            fail(problem, now);
        }
    }

    private void awaitBriefly(CheckAttempt attempt) {
        if (!attempt.awaitAnswer()) {
            giveUp(attempt);
        } else if (checks.runInBackground()) {
            // Inline, another request's thread is loading, and only that one waits.
            awaitEnd(attempt, checks.patience().mapped());
        }
    }

    private void awaitEnd(@Nullable CheckAttempt attempt, Duration patience) {
        if (attempt != null && !attempt.awaitEnd(patience)) {
            giveUp(attempt);
        }
    }

    /** The attempt goes on, and its outcome will replace this one. */
    private synchronized void giveUp(CheckAttempt attempt) {
        if (!attempt.hasEnded() && failure == null) {
            String problem = attempt.isAnswered()
                    ? subject + " is still being fetched"
                    : "the store did not answer in time when asked for " + subject + "; check that it can be reached";
            fail(new IOException(problem), checks.clock().millis());
        }
    }

    private void fail(IOException problem, long now) {
        IOException before = failure;
        failure = problem;
        if (before == null
                || !Objects.equals(before.getMessage(), problem.getMessage())
                || now - loggedAt >= REMINDER_MILLIS) {
            loggedAt = now;
            checks.report(String.valueOf(problem.getMessage()));
        }
    }

    /** When a request waits for the store. */
    private enum Urgency {
        IF_TOO_OLD,
        IF_DUE,
        NOW
    }
}
