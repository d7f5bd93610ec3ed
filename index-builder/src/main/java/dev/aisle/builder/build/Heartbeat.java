package dev.aisle.builder.build;

import dev.aisle.store.pending.FeedReports;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IORunnable;

/** Tells the store that a feed is being built, on whichever machine, until it is closed. It never fails the build. */
final class Heartbeat implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Heartbeat.class.getName());

    private final FeedReports reports;
    private final String id;
    private final Clock clock;
    private final CountDownLatch closed = new CountDownLatch(1);

    /** A thread of its own, since a merge reports no progress for minutes. */
    Heartbeat(FeedReports reports, String id, Clock clock) {
        this.reports = reports;
        this.id = id;
        this.clock = clock;
        beat();
        Thread.ofPlatform().daemon().name("build-heartbeat").start(this::beatUntilClosed);
    }

    private void beatUntilClosed() {
        try {
            while (!closed.await(FeedReports.PULSE.toSeconds(), TimeUnit.SECONDS)) {
                beat();
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void beat() {
        if (closed.getCount() > 0) {
            attempt(() -> reports.heartbeat(id, clock.instant()));
        }
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        attempt(() -> reports.stopped(id));
    }

    private static void attempt(IORunnable write) {
        try {
            write.run();
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "the overview may be wrong about this build for a minute", e);
        }
    }
}
