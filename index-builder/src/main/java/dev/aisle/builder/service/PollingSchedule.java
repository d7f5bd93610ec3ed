package dev.aisle.builder.service;

import dev.aisle.builder.build.PrivacyCheck;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.util.IORunnable;

/** Looks through a store for work, where neither the bucket nor a schedule sends events. For one thread. */
public final class PollingSchedule {
    /** How often to poll at least, so as to find what other processes logged and to try a failed build again. */
    public static final Duration INTERVAL = Duration.ofSeconds(15);

    private final BuildService builds;
    private final ObjectStore store;
    private final Clock clock;
    private final Consumer<String> warnings;
    private final Map<String, String> lastFailures = new HashMap<>();
    private final Set<IndexName> seen = new HashSet<>();
    private Instant nextTraining;

    /** @param warnings hears the builds' warnings, and once of each failure that lasts */
    public PollingSchedule(BuildService builds, ObjectStore store, Clock clock, Consumer<String> warnings) {
        this.builds = builds;
        this.store = store;
        this.clock = clock;
        this.warnings = warnings;
        this.nextTraining = clock.instant().plus(INTERVAL);
    }

    /** Builds the ordered uploads and the pending changes, and learns from shoppers if it is time to. */
    public void poll() {
        Instant began = clock.instant();
        boolean learn = !began.isBefore(nextTraining);
        attempt(
                "the store",
                () -> builds.schedule(job -> {
                    if (job instanceof BuildJob.Upload(FeedUpload upload, Duration _)) {
                        attempt("upload " + upload.id(), () -> builds.build(upload));
                    } else {
                        attempt("index " + job.index(), () -> buildIfDue(job.index(), learn));
                    }
                }));
        if (learn) {
            // Pending changes wait during a training run, so training gets at most a tenth of the time.
            nextTraining = began.plus(INTERVAL)
                    .plus(Duration.between(began, clock.instant()).multipliedBy(10))
                    .minusSeconds(1);
        }
    }

    private void buildIfDue(IndexName index, boolean learn) throws IOException {
        Publication latest = new Publications(store, index, clock).latest().orElse(null);
        // For a deleted index, such a build removes whatever reached it late.
        boolean learns = learn
                && latest != null
                && (latest.isTombstone()
                        || latest.contents().learned() != null
                        || !Inbox.of(store, index).isEmpty()
                        || !Inbox.shared(store).isEmpty());
        // Only once a process, since the check would stay due for ever in a store that cannot be written to.
        boolean checksPrivacy = latest != null && seen.add(index) && new PrivacyCheck(store, index).isDue();
        if (learns
                || checksPrivacy
                || new ChangeLog(store, index, clock).firstAfter(latest).isPresent()) {
            builds.applyChanges(index, learns)
                    .warnings()
                    .forEach(warning -> warnings.accept("index " + index + ": " + warning));
        }
    }

    private void attempt(String subject, IORunnable work) {
        try {
            work.run();
            lastFailures.remove(subject);
        } catch (IOException | RuntimeException e) {
            String warning = "cannot build the pending changes of " + subject + ": " + e.getMessage();
            if (!warning.equals(lastFailures.put(subject, warning))) warnings.accept(warning);
        }
    }
}
