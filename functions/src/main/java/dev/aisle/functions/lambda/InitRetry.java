package dev.aisle.functions.lambda;

import dev.aisle.functions.log.Log;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.apache.lucene.util.IORunnable;

/**
 * Repeats the loading that a function does at init. What init fails to load is missing from the snapshot, and every
 * instance restored from it must fetch that while a caller waits.
 */
final class InitRetry {
    private static final int MOST_ATTEMPTS = 5;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(200);

    /** No attempt begins later than this, so that the last one and priming still fit into Lambda's 130 seconds. */
    private static final Duration TIME_TO_BEGIN = Duration.ofSeconds(10);

    private InitRetry() {}

    /**
     * Runs {@code loading}, which throws if anything is missing. A failure that lasts is only logged. To throw would
     * fail the deployment, which is worse than a slow request.
     */
    static void run(IORunnable loading, Clock clock, Log log) {
        Instant deadline = clock.instant().plus(TIME_TO_BEGIN);
        for (int attempt = 1; ; attempt++) {
            try {
                loading.run();
                return;
            } catch (IOException e) {
                if (attempt == MOST_ATTEMPTS || clock.instant().isAfter(deadline) || !pauseAfter(attempt)) {
                    log.problem("init could not load everything, so the first requests of each instance will be slow: "
                            + e.getMessage());
                    return;
                }
            }
        }
    }

    /** False if the thread was interrupted. */
    private static boolean pauseAfter(int attempt) {
        try {
            Thread.sleep(FIRST_PAUSE.multipliedBy(1L << (attempt - 1)));
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
