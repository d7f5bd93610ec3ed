package dev.aisle.builder.signals;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.store.publication.PublishedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The compacted behaviour log: all {@linkplain LoggedEvent events} that are kept, in a few sorted files. It is a
 * log-structured merge tree with size-tiered compaction. Each training run adds one file, and merges into it the
 * youngest files that are at most twice its size, so that the files stay few and an old event is rarely rewritten.
 */
final class EventLog {
    private static final String PREFIX = "log-";

    private final Path folder;
    private final List<PublishedFile> earlier;
    private final String newFile;

    /** The log, or its latest part, in these files, oldest first. One that the folder lacks is dropped. */
    EventLog(Path folder, List<PublishedFile> files, long round) {
        this.folder = folder;
        this.earlier = new ArrayList<>(files);
        this.newFile = PREFIX + round;
        earlier.removeIf(file -> !Files.exists(folder.resolve(file.name())));
    }

    /** The log's files among these that training runs wrote after a round, oldest first. */
    static List<PublishedFile> filesAfter(long round, List<PublishedFile> published) {
        return published.stream()
                .filter(file -> file.name().startsWith(PREFIX)
                        && Long.parseLong(file.name().substring(PREFIX.length())) > round)
                .toList();
    }

    /**
     * Writes the new file. Call it once.
     *
     * @param kept filters the new events, and those of every file that is merged
     * @param mergeAll whether to merge all earlier files, so that every event is filtered
     */
    void append(Sequence<byte[]> sorted, Predicate<byte[]> kept, boolean mergeAll) throws IOException {
        Path fresh = folder.resolve("new-events");
        GzipRows.write(fresh, sorted, kept);
        var merging = new ArrayList<>(List.of(fresh));
        long size = Files.size(fresh);
        while (!earlier.isEmpty() && (mergeAll || earlier.getLast().size() <= 2 * size)) {
            size += earlier.getLast().size();
            merging.add(folder.resolve(earlier.removeLast().name()));
        }
        Path target = folder.resolve(newFile);
        if (merging.size() == 1) {
            Files.move(fresh, target);
        } else {
            GzipRows.read(merging, events -> GzipRows.write(target, events, kept.and(new LatestAttributes())));
        }
    }

    /** Hands {@code reader} all events in order, those appended too. */
    void scan(IOConsumer<Sequence<byte[]>> reader) throws IOException {
        var files = new ArrayList<>(List.of(folder.resolve(newFile)));
        earlier.forEach(file -> files.add(folder.resolve(file.name())));
        GzipRows.read(files, reader);
    }

    /** The published files that were not merged into the new one. */
    List<PublishedFile> earlierFiles() {
        return earlier;
    }

    String newFile() {
        return newFile;
    }

    /** Drops the attributes that a person's later ones have replaced. The latest sort first. */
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
