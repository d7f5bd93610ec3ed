package dev.aisle.cli.command;

import dev.aisle.builder.build.PrivacyCheck;
import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stands in for the bucket's notifications and the schedule: runs the builder, one build at a time, when changes are pending. */
final class BackgroundBuilder implements Closeable {
    /** Takes in what shoppers did, picks up what other processes logged, and tries a failed build again. */
    private static final Duration SCHEDULE = Duration.ofSeconds(15);

    private final Shell shell;
    private final ObjectStore store;
    private final Scratch scratch;
    private final Semaphore wakeUps = new Semaphore(1);
    private final Map<String, String> lastWarnings = new HashMap<>();
    private final Set<IndexName> seen = new HashSet<>();
    private final Thread thread = Thread.ofPlatform().name("builder").daemon().unstarted(this::run);
    private volatile boolean closed;
    private @Nullable BuildHandler handler;
    private Instant nextLesson;

    BackgroundBuilder(Shell shell, ObjectStore store, Scratch scratch) {
        this.shell = shell;
        this.store = store;
        this.scratch = scratch;
        this.nextLesson = shell.clock().instant().plus(SCHEDULE);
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
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        if (handler != null) handler.close();
    }

    private void run() {
        while (awaitWork()) {
            Instant began = shell.clock().instant();
            boolean learn = !began.isBefore(nextLesson);
            attempt("the store", () -> {
                for (FeedUpload upload : FeedUpload.tidy(store, began)) {
                    attempt("upload " + upload.id(), () -> handler().build(upload));
                }
                for (IndexName index : Publications.indexes(store)) {
                    attempt("index " + index, () -> build(index, learn));
                }
            });
            if (learn) {
                // Writes wait while it learns, so a long log gets a tenth of the time at most.
                nextLesson = began.plus(SCHEDULE)
                        .plus(Duration.between(began, shell.clock().instant()).multipliedBy(10))
                        .minusSeconds(1);
            }
        }
    }

    private boolean awaitWork() {
        try {
            if (wakeUps.tryAcquire(SCHEDULE.toMillis(), TimeUnit.MILLISECONDS)) wakeUps.drainPermits();
            return !closed;
        } catch (InterruptedException stop) {
            return false;
        }
    }

    private void build(IndexName index, boolean learn) throws IOException {
        Publication current =
                new Publications(store, index, shell.clock()).latest().orElse(null);
        // For a deleted index, the builder's turn removes whatever has reached it late.
        boolean learns = learn
                && current != null
                && (current.manifest().isTombstone()
                        || current.manifest().contents().learned() != null
                        || !Inbox.of(store, index).isEmpty()
                        || !Inbox.shared(store).isEmpty());
        // Once a process, since a store that cannot be written to stays due.
        boolean checksPrivacy = current != null && seen.add(index) && new PrivacyCheck(store, index).isDue();
        if (!learns
                && !checksPrivacy
                && new ChangeLog(store, index, shell.clock())
                        .firstAfter(current)
                        .isEmpty()) return;
        (learns ? handler().learn(index) : handler().applyChanges(index))
                .warnings()
                .forEach(warning -> shell.terminal().warn("index " + index + ": " + warning));
    }

    private BuildHandler handler() throws IOException {
        if (handler == null) handler = Handlers.build(shell, store, scratch);
        return handler;
    }

    /** A failure that lasts is told once. */
    private void attempt(String subject, Work work) {
        try {
            work.run();
            lastWarnings.remove(subject);
        } catch (IOException | RuntimeException e) {
            String warning = "cannot build the pending changes of " + subject + ": " + e.getMessage();
            if (!warning.equals(lastWarnings.put(subject, warning)))
                shell.terminal().warn(warning);
        }
    }

    private interface Work {
        void run() throws IOException;
    }
}
