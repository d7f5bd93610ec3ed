package dev.aisle.builder.signals;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.events.analytics.AnalyticsFile;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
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

/** Takes an index's inbox into its compacted log, and works out anew what that teaches. For one thread. */
public final class Trainer {
    private static final String TAKEN = "taken";

    /** Expired interactions are ignored at once, and the log is rewritten without them when they are this far past. */
    private static final Duration GRACE = Duration.ofDays(1);

    private final Inbox inbox;
    private final Publications publications;
    private final Clock clock;

    /**
     * What to publish.
     *
     * @param taken the entries to delete from the inbox once that is done
     */
    public record Lesson(Learned learned, List<ObjectKey> taken, long uploadedBytes, List<String> warnings) {}

    public Trainer(ObjectStore store, IndexName index, Clock clock) {
        this.inbox = Inbox.of(store, index);
        this.publications = new Publications(store, index, clock);
        this.clock = clock;
    }

    /** Whether there is anything to take in or to forget. */
    public boolean isDue(@Nullable Learned last, Settings settings) throws IOException {
        return (last != null && hasExpired(last, cutoff(settings))) || !inbox.isEmpty();
    }

    /** The files of the last round that {@link #learn} reads. */
    public static List<PublishedFile> inputs(@Nullable Learned last) {
        return last == null
                ? List.of()
                : last.files().stream()
                        .filter(file -> !file.name().equals(AnalyticsFile.NAME))
                        .toList();
    }

    /**
     * Learns, and uploads the result.
     *
     * @param folder holds those of the {@link #inputs} that are whole, and takes the new files
     */
    public Lesson learn(long round, @Nullable Learned last, Path folder, Catalog catalog, Settings settings)
            throws IOException {

        var warnings = new ArrayList<String>();
        var log = new EventLog(folder, inputs(last), round);
        try (var batch = new InboxBatch(folder)) {
            batch.read(inbox, readKeys(folder.resolve(TAKEN)), warnings::add);
            long newest =
                    Math.max(batch.newest(), last == null ? 0 : last.newest().toEpochMilli());
            Instant cutoff = cutoff(settings);
            long earliest = cutoff.toEpochMilli();
            log.append(
                    batch.sorted(),
                    event -> LoggedEvent.timeOf(event) >= earliest && !batch.erases(event),
                    batch.erasesAnyone() || (last != null && hasExpired(last, cutoff)));
            var run = new TrainingRun(catalog, earliest, newest);
            log.scan(events -> run.write(events, folder));
            writeKeys(folder.resolve(TAKEN), batch.listed());

            UploadClaim claim = new UploadClaim(UploadClaim.Kind.LEARNING, round);
            List<String> names = List.of(SignalsFile.NAME, log.newFile(), AnalyticsFile.NAME, TAKEN);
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
            return new Lesson(
                    learned,
                    batch.listed(),
                    upload.uploadedBytes(),
                    warnings.stream().limit(20).toList());
        }
    }

    /** Removes entries that a published lesson holds. Any that stay are passed over by the next round. */
    public void tidy(Lesson published) throws IOException {
        inbox.delete(published.taken());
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
        Files.deleteIfExists(file); // It may be a link to the last round's.
        GzipRows.write(file, Sequence.of(keys).map(key -> key.value().getBytes(UTF_8)), _ -> true);
    }
}
