package dev.aisle.builder.signals;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.events.analytics.AnalyticsFile;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.UploadClaim;
import dev.aisle.store.publication.UploadedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves an index's inbox into its compacted log, and brings the signals up to date. A full run computes them from the whole log. Where
 * that is large, the runs between two full ones are {@linkplain RunBasis incremental}. For one thread.
 */
public record Trainer(Inbox inbox, Publications publications, Clock clock) {
    /** The file that lists the inbox entries that the log already holds. */
    private static final String CONSUMED = "taken";

    /** A full run ignores expired interactions at once, but the log is rewritten without them only this much later. */
    private static final Duration GRACE = Duration.ofDays(1);

    /** What to publish, and the inbox entries to delete after that. If they stay, the next training run skips them. */
    public record Result(Learned learned, List<ObjectKey> consumed, long uploadedBytes, List<String> warnings) {}

    /** Fetches files, and leaves out those that are damaged. The caller closes the checkout. */
    public interface Downloads {
        Checkout of(List<PublishedFile> files) throws IOException;
    }

    /** Whether the inbox has new entries, or the log has expired ones or ones that wait for a full run. */
    public boolean isDue(@Nullable Learned last, Settings settings) throws IOException {
        RunBasis basis = RunBasis.of(last);
        return hasExpired(last, settings) || (basis != null && basis.isOverdue(clock.instant())) || !inbox.isEmpty();
    }

    /** Whether a damaged file of a training run is made again from the log, so that nothing is lost with it. */
    public static boolean isDerived(PublishedFile file) {
        return file.name().equals(RunBasis.SIGNALS);
    }

    /** Trains, and uploads the new files. With {@code repairs} it makes them all again from the log. */
    public Result train(
            long round,
            @Nullable Learned last,
            boolean repairs,
            Downloads downloads,
            Catalog catalog,
            Settings settings)
            throws IOException {
        RunBasis basis = RunBasis.of(last);
        if (basis != null && (repairs || hasExpired(last, settings) || basis.isOverdue(clock.instant()))) {
            basis = null;
        }
        List<PublishedFile> wholeLog = last == null ? List.of() : EventLog.filesAfter(0, last.files());
        var inputs = new ArrayList<>(basis == null ? wholeLog : basis.recentLog());
        if (basis != null) {
            inputs.add(basis.signals());
        }
        if (last != null) {
            last.file(CONSUMED).ifPresent(inputs::add);
        }
        try (Checkout checkout = downloads.of(inputs);
                var batch = new InboxBatch(checkout.directory())) {
            Path folder = checkout.directory();
            var run = new Run(round, last, batch, catalog, settings);
            batch.read(inbox, readKeys(folder.resolve(CONSUMED)), run.warnings::add);
            if (basis == null) {
                return run.full(folder, wholeLog);
            }
            if (!batch.erasesAnyone()
                    && basis.hasRoomFor(batch.bytes())
                    && Files.exists(folder.resolve(RunBasis.SIGNALS))) {
                return run.incremental(folder, basis);
            }
            try (Checkout whole = downloads.of(wholeLog)) {
                return run.full(whole.directory(), wholeLog);
            }
        }
    }

    /** One training run, from the batch on. Use it once. */
    private final class Run {
        final List<String> warnings = new ArrayList<>();
        private final long round;
        private final @Nullable Learned last;
        private final InboxBatch batch;
        private final Catalog catalog;
        private final Settings settings;
        private final long earliest;
        private final Instant began = clock.instant().truncatedTo(ChronoUnit.MILLIS);

        Run(long round, @Nullable Learned last, InboxBatch batch, Catalog catalog, Settings settings) {
            this.round = round;
            this.last = last;
            this.batch = batch;
            this.catalog = catalog;
            this.settings = settings;
            this.earliest = cutoff(settings).toEpochMilli();
        }

        Result full(Path folder, List<PublishedFile> wholeLog) throws IOException {
            EventLog log = append(folder, wholeLog, batch.erasesAnyone() || hasExpired(last, settings));
            RankingModel model = new ModelTraining(catalog, settings, clock, earliest, newest()).train(log, folder);
            var run = new TrainingRun(catalog, earliest, newest(), settings.experiments(), model);
            log.scan(events -> run.write(events, folder));
            var full = new Learned.FullRun(round, began, Instant.ofEpochMilli(newest()));
            return upload(folder, log, AnalyticsFile.NAME, List.of(), run.oldest(), full);
        }

        Result incremental(Path folder, RunBasis basis) throws IOException {
            EventLog log = append(folder, basis.recentLog(), false);
            Path part = Files.createDirectory(folder.resolve("recent"));
            var run = new TrainingRun(catalog, earliest, newest(), settings.experiments(), RankingModel.NONE);
            try (SignalsFile base = SignalsFile.open(folder.resolve(RunBasis.SIGNALS))) {
                log.scan(events -> run.after(base).write(events, part));
                try (SignalsFile recent = SignalsFile.open(part.resolve(SignalsFile.NAME))) {
                    new SignalsMerger(base, basis.full().newest().toEpochMilli(), recent, newest())
                            .write(folder.resolve(SignalsFile.NAME), settings.experiments());
                }
            }
            Files.move(part.resolve(AnalyticsFile.NAME), folder.resolve(AnalyticsFile.RECENT));
            long oldest = Math.min(run.oldest(), basis.last().oldest().toEpochMilli());
            return upload(folder, log, AnalyticsFile.RECENT, basis.carriedOver(), oldest, basis.full());
        }

        private long newest() {
            return Math.max(batch.newest(), last == null ? 0 : last.newest().toEpochMilli());
        }

        private EventLog append(Path folder, List<PublishedFile> files, boolean mergeAll) throws IOException {
            var log = new EventLog(folder, files, round);
            log.append(
                    batch.sorted(), event -> LoggedEvent.timeOf(event) >= earliest && !batch.erases(event), mergeAll);
            return log;
        }

        private Result upload(
                Path folder,
                EventLog log,
                String analytics,
                List<PublishedFile> carriedOver,
                long oldest,
                Learned.FullRun full)
                throws IOException {
            writeKeys(folder.resolve(CONSUMED), batch.listed());
            var claim = new UploadClaim(UploadClaim.Kind.LEARNING, round);
            List<String> names = List.of(SignalsFile.NAME, log.newFile(), analytics, CONSUMED);
            UploadedFiles upload = publications.upload(
                    folder, Publications.describe(folder, names, null, claim), List.of(), claim, _ -> {});
            var files = new ArrayList<>(carriedOver);
            files.addAll(log.earlierFiles());
            files.addAll(upload.files().subList(1, names.size()));
            var learned = new Learned(
                    round,
                    clock.instant().truncatedTo(ChronoUnit.MILLIS),
                    Instant.ofEpochMilli(oldest),
                    Instant.ofEpochMilli(newest()),
                    full,
                    upload.files().getFirst(),
                    files);
            return new Result(
                    learned,
                    batch.listed(),
                    upload.uploadedBytes(),
                    warnings.stream().limit(20).toList());
        }
    }

    private Instant cutoff(Settings settings) {
        Duration retention = settings.retention();
        return retention == null ? Instant.EPOCH : clock.instant().minus(retention);
    }

    private boolean hasExpired(@Nullable Learned learned, Settings settings) {
        return learned != null && learned.oldest().isBefore(cutoff(settings).minus(GRACE));
    }

    private static Set<ObjectKey> readKeys(Path file) throws IOException {
        var keys = new HashSet<ObjectKey>();
        if (Files.exists(file)) {
            GzipRows.read(List.of(file), rows -> {
                for (byte[] row = rows.next(); row != null; row = rows.next()) {
                    keys.add(new ObjectKey(new String(row, UTF_8)));
                }
            });
        }
        return keys;
    }

    private static void writeKeys(Path file, List<ObjectKey> keys) throws IOException {
        Files.deleteIfExists(file); // It may be a hard link to the last run's file, which must not change.
        GzipRows.write(file, Sequence.of(keys).map(key -> key.value().getBytes(UTF_8)), _ -> true);
    }
}
