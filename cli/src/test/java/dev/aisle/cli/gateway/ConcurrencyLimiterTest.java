package dev.aisle.cli.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ConcurrencyLimiterTest {
    /** Each ends only once all have begun, and there are more of them than turns. */
    @Test
    void searchesThatStallHoldUpNoOther() throws Exception {
        int searches = Runtime.getRuntime().availableProcessors() + 2;
        var turns = new ConcurrencyLimiter();
        var begun = new Phaser(searches);
        Callable<Integer> search = () -> turns.take(begun::arriveAndAwaitAdvance);

        try (var threads = Executors.newCachedThreadPool()) {
            var ended = threads.invokeAll(Collections.nCopies(searches, search), 30, TimeUnit.SECONDS);
            begun.forceTermination();

            assertThat(ended).extracting(Future::state).containsOnly(Future.State.SUCCESS);
        }
    }
}
