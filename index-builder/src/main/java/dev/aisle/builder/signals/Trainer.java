package dev.aisle.builder.signals;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Takes an index's inbox into its compacted log, and works out anew what that teaches. For one thread. */
public final class Trainer {
    private static final String RUN = "log-";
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
        List<PublishedFile> runs = new ArrayList<>(inputs(last).stream()
                .filter(file -> file.name().startsWith(RUN) && Files.exists(folder.resolve(file.name())))
                .toList());
        try (var arrivals = new InboxBatch(folder)) {
            arrivals.read(inbox, readKeys(folder.resolve(TAKEN)), warnings::add);
            Instant newest = Instant.ofEpochMilli(
                    Math.max(arrivals.newest(), last == null ? 0 : last.newest().toEpochMilli()));
            Instant cutoff = cutoff(settings);
            boolean whole = arrivals.erasesAnyone() || (last != null && hasExpired(last, cutoff));
            compact(arrivals, runs, whole, cutoff.toEpochMilli(), folder, RUN + round);
            long oldest;
            try (Rows events = merged(folder, runs, GzipRows.read(folder.resolve(RUN + round)))) {
                oldest = new TrainingRun(catalog, cutoff.toEpochMilli(), newest.toEpochMilli()).run(events, folder);
            }
            writeKeys(folder.resolve(TAKEN), arrivals.listed());
            UploadClaim claim = new UploadClaim(UploadClaim.Kind.LEARNING, round);
            List<String> names = List.of(SignalsFile.NAME, RUN + round, AnalyticsFile.NAME, TAKEN);
            UploadedFiles upload = publications.upload(
                    folder, Publications.describe(folder, names, null, claim), List.of(), claim, _ -> {});
            runs.addAll(upload.files().subList(1, names.size()));

            var learned = new Learned(
                    round,
                    clock.instant().truncatedTo(ChronoUnit.MILLIS),
                    Instant.ofEpochMilli(oldest),
                    newest,
                    upload.files().getFirst(),
                    runs);
            return new Lesson(
                    learned,
                    arrivals.listed(),
                    upload.uploadedBytes(),
                    warnings.stream().limit(20).toList());
        }
    }

    /** Removes entries that a published lesson holds. Any that stay are passed over by the next round. */
    public void tidy(Lesson published) throws IOException {
        inbox.delete(published.taken());
    }

    /** Writes the arrivals as a new run, merged with the last runs while they are of like size. Removes those from the list. */
    private static void compact(
            InboxBatch arrivals, List<PublishedFile> runs, boolean whole, long cutoff, Path folder, String name)
            throws IOException {
        Predicate<byte[]> kept = event -> LoggedEvent.timeOf(event) >= cutoff && !arrivals.erases(event);
        Path fresh = folder.resolve("arrivals");
        try (Rows rows = arrivals.sorted()) {
            GzipRows.write(fresh, rows, kept);
        }
        var merging = new ArrayList<PublishedFile>();
        for (long size = Files.size(fresh);
                !runs.isEmpty() && (whole || runs.getLast().size() <= 2 * size);
                size += merging.getLast().size()) {
            merging.add(runs.removeLast());
        }
        if (merging.isEmpty()) {
            Files.move(fresh, folder.resolve(name));
            return;
        }
        try (Rows rows = merged(folder, merging, GzipRows.read(fresh))) {
            GzipRows.write(folder.resolve(name), rows, kept.and(new LatestAttributes()));
        }
    }

    private static Rows merged(Path folder, List<PublishedFile> runs, Rows latest) throws IOException {
        var sources = new ArrayList<>(List.of(latest));
        try {
            for (PublishedFile run : runs) {
                sources.add(GzipRows.read(folder.resolve(run.name())));
            }
            return Rows.merge(sources);
        } catch (IOException e) {
            IOUtils.closeWhileHandlingException(sources);
            throw e;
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
        if (!Files.exists(file)) {
            return keys;
        }
        try (Rows rows = GzipRows.read(file)) {
            for (byte[] row = rows.next(); row != null; row = rows.next()) {
                keys.add(new ObjectKey(new String(row, UTF_8)));
            }
        }
        return keys;
    }

    private static void writeKeys(Path file, List<ObjectKey> keys) throws IOException {
        Files.deleteIfExists(file); // It may be a link to the last round's.
        Iterator<ObjectKey> each = keys.iterator();
        GzipRows.write(file, () -> each.hasNext() ? each.next().value().getBytes(UTF_8) : null, _ -> true);
    }

    /** Drops the attributes that a person's later ones have replaced. */
    private static final class LatestAttributes implements Predicate<byte[]> {
        private byte @Nullable [] latest;

        @Override
        public boolean test(byte[] event) {
            if (!LoggedEvent.isAttributes(event)) {
                return true;
            }
            boolean replaced = latest != null && LoggedEvent.personOf(latest) == LoggedEvent.personOf(event);
            latest = event;
            return !replaced;
        }
    }
}
