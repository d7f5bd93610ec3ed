package dev.aisle.store.publication;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A publication's behavioural signals and interaction log. They are kept for the current publication only, so that
 * erasing a person leaves no copy behind.
 *
 * @param round counts the training runs
 * @param oldest the time of the oldest interaction that is kept
 * @param full the last run that read the whole log, which may be this one. Null in a publication of release 0.1.0
 * @param served the file that searches read
 * @param files the compacted log, and whatever else searches do not need
 */
public record Learned(
        long round,
        Instant at,
        Instant oldest,
        Instant newest,
        @Nullable FullRun full,
        PublishedFile served,
        List<PublishedFile> files) {
    /** A training run that read the whole log, and the time of the newest interaction in it. */
    public record FullRun(long round, Instant at, Instant newest) {}

    public Learned {
        files = List.copyOf(files);
    }

    public Optional<PublishedFile> file(String name) {
        return files.stream().filter(file -> file.name().equals(name)).findAny();
    }

    public Stream<PublishedFile> allFiles() {
        return Stream.concat(Stream.of(served), files.stream());
    }

    public static long roundOf(@Nullable Manifest manifest) {
        if (manifest == null) {
            return 0;
        }
        Learned learned = manifest.contents().learned();
        if (learned != null) {
            return learned.round();
        }
        return manifest.deletion() == null ? 0 : manifest.deletion().round();
    }
}
