package dev.aisle.cli.command;

import dev.aisle.builder.service.PollingSchedule;
import dev.aisle.builder.source.Puller;
import dev.aisle.builder.source.connector.AddressGuard;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.source.PullReport;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceStatus;
import dev.aisle.store.source.Sources;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Looks after a store's sources on threads of its own, in place of the pull function. Thread-safe. */
final class BackgroundPuller implements Closeable {
    private static final Duration LONGEST_PULL = Duration.ofHours(1);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    /** One half of what a source may need. The halves run side by side. */
    private record Task(Source source, boolean isPull) {}

    private final Shell shell;
    private final Sources sources;
    private final Puller puller;
    private final Runnable wakeBuilder;
    private final Ticker ticker = new Ticker("puller", PollingSchedule.INTERVAL, this::poll);
    private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
    private final Map<Task, ShopClient> clients = new ConcurrentHashMap<>();
    private final Map<String, String> lastWarnings = new ConcurrentHashMap<>();

    /** The tasks under way, each with whether it must look again when it is done. */
    private final Map<Task, Boolean> running = new HashMap<>();

    private volatile boolean closed;

    BackgroundPuller(Shell shell, ObjectStore store, Scratch scratch, Runnable wakeBuilder) throws IOException {
        this.shell = shell;
        this.sources = new Sources(store);
        this.puller = new Puller(scratch.folder("pulls"), shell.clock());
        this.wakeBuilder = wakeBuilder;
    }

    void start() {
        ticker.start();
    }

    /** Has it look at one source now: at its requests, or at its notices. */
    void wake(Source source, boolean toPull) {
        var task = new Task(source, toPull);
        synchronized (running) {
            if (!closed && running.put(task, running.containsKey(task)) == null) {
                threads.execute(() -> repeat(task));
            }
        }
    }

    /** Ends the calls to shops that are under way. */
    @Override
    public void close() {
        synchronized (running) {
            closed = true;
        }
        ticker.close();
        clients.values().forEach(ShopClient::close);
        threads.close();
    }

    private void poll() {
        try {
            for (Source source : sources.tidy(shell.clock().instant())) {
                wake(source, false);
                wake(source, true);
            }
            warnOnce("the sources", null);
        } catch (IOException e) {
            warnOnce("the sources", e.getMessage());
        }
    }

    private void repeat(Task task) {
        String subject = (task.isPull() ? "source " : "the webhooks of source ")
                + task.source().name() + " of index " + task.source().index();
        do {
            try (var client = new ShopClient(AddressGuard.LOCAL, shell.clock(), LONGEST_PULL)) {
                clients.put(task, client);
                if (!closed) warnOnce(subject, run(task, client));
            } catch (IOException | RuntimeException e) {
                warnOnce(subject, e.getMessage());
            } finally {
                clients.remove(task);
            }
        } while (isAskedAgain(task));
    }

    private boolean isAskedAgain(Task task) {
        synchronized (running) {
            return !running.remove(task, false) && running.put(task, false) != null;
        }
    }

    /** Returns why the source's last pull or webhook went wrong, if it did. */
    private @Nullable String run(Task task, ShopClient client) throws IOException {
        Source source = task.source();
        if (!task.isPull()) {
            if (puller.applyNotices(source, client)) wakeBuilder.run();
            SourceStatus.Webhooks webhooks = source.status().read().webhooks();
            return webhooks == null ? null : webhooks.cause();
        }
        Puller.Turn turn;
        while ((turn = puller.pull(source, client)) == Puller.Turn.WAITING) {
            client.pause(BETWEEN_LOOKS);
        }
        if (turn == Puller.Turn.PULLED) wakeBuilder.run();
        PullReport last = source.status().read().lastPull();
        return last == null ? null : last.cause();
    }

    private void warnOnce(String subject, @Nullable String cause) {
        if (cause == null) {
            lastWarnings.remove(subject);
        } else if (!closed && !cause.equals(lastWarnings.put(subject, cause))) {
            shell.warn(subject + ": " + cause);
        }
    }
}
