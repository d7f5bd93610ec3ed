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

/** Moves an index's inbox into its compacted log, and recomputes the signals from the whole log. For one thread. */
public record Trainer(Inbox inbox, Publications publications, Clock clock) {
    /** The file that lists the inbox entries that the log already holds. */
    private static final String CONSUMED = "taken";

    /** Expired interactions are ignored at once, but the log is rewritten without them only this much later. */
    private static final Duration GRACE = Duration.ofDays(1);

    /** What to publish, and the inbox entries to delete after that. If they stay, the next training run skips them. */
    public record Result(Learned learned, List<ObjectKey> consumed, long uploadedBytes, List<String> warnings) {}

    /** Whether the inbox has new entries, or the log has expired ones. */
    public boolean isDue(@Nullable Learned last, Settings settings) throws IOException {
        return (last != null && hasExpired(last, cutoff(settings))) || !inbox.isEmpty();
    }

    /** The files of the last training run that {@link #train} reads. */
    public static List<PublishedFile> inputs(@Nullable Learned last) {
        return last == null
                ? List.of()
                : last.files().stream()
                        .filter(file -> !file.name().equals(AnalyticsFile.NAME))
                        .toList();
    }

    /** Trains, and uploads the new files from {@code folder}, which must hold the intact {@link #inputs}. */
    public Result train(long round, @Nullable Learned last, Path folder, Catalog catalog, Settings settings)
            throws IOException {
        var warnings = new ArrayList<String>();
        var log = new EventLog(folder, inputs(last), round);
        try (var batch = new InboxBatch(folder)) {
            batch.read(inbox, readKeys(folder.resolve(CONSUMED)), warnings::add);
            long newest =
                    Math.max(batch.newest(), last == null ? 0 : last.newest().toEpochMilli());
            Instant cutoff = cutoff(settings);
            long earliest = cutoff.toEpochMilli();
            log.append(
                    batch.sorted(),
                    event -> LoggedEvent.timeOf(event) >= earliest && !batch.erases(event),
                    batch.erasesAnyone() || (last != null && hasExpired(last, cutoff)));
            RankingModel model = new ModelTraining(catalog, settings, clock, earliest, newest).train(log, folder);
            var run = new TrainingRun(catalog, earliest, newest, settings.experiments(), model);
            log.scan(events -> run.write(events, folder));
            writeKeys(folder.resolve(CONSUMED), batch.listed());

            var claim = new UploadClaim(UploadClaim.Kind.LEARNING, round);
            List<String> names = List.of(SignalsFile.NAME, log.newFile(), AnalyticsFile.NAME, CONSUMED);
            UploadedFiles upload = publications.upload(
                    folder, Publications.describe(folder, names, null, claim), List.of(), claim, _ -> {});
            var files = new ArrayList<>(log.earlierFiles());
            files.addAll(upload.files().subList(1, names.size()));

            var learned = new Learned(
                    round,
                    clock.instant().truncatedTo(ChronoUnit.MILLIS),
                    Instant.ofEpochMilli(run.oldest()),
                    Instant.ofEpochMilli(newest),
                    upload.files().getFirst(),
                    files);
            List<String> reported = warnings.stream().limit(20).toList();
            return new Result(learned, batch.listed(), upload.uploadedBytes(), reported);
        }
    }

    private Instant cutoff(Settings settings) {
        Duration retention = settings.retention();
        return retention == null ? Instant.EPOCH : clock.instant().minus(retention);
    }

    private static boolean hasExpired(Learned learned, Instant cutoff) {
        return learned.oldest().isBefore(cutoff.minus(GRACE));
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
