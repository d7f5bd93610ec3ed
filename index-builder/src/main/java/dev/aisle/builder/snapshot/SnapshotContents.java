package dev.aisle.builder.snapshot;

import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The published files at one moment, as a snapshot holds them. They are listed here because their manifests may be
 * cleaned up first. The behavioural signals are left out: each training run replaces them, too often for a snapshot.
 */
record SnapshotContents(List<Index> indexes) {
    static final SnapshotContents NONE = new SnapshotContents(List.of());

    record Index(String name, long publication, List<File> files) {}

    /** @param digest the start of its SHA-256, which is enough for an estimate */
    record File(String digest, long size) {
        static File of(PublishedFile file) {
            return new File(file.sha256().substring(0, 16), file.size());
        }
    }

    static SnapshotContents published(ObjectStore store, Clock clock) throws IOException {
        var indexes = new ArrayList<Index>();
        for (IndexName name : Publications.indexes(store)) {
            if (name.isProbe()) continue;
            new Publications(store, name, clock).current().ifPresent(current -> {
                Manifest manifest = current.manifest();
                List<File> files =
                        manifest.contents().files().stream().map(File::of).toList();
                indexes.add(new Index(name.value(), manifest.number(), files));
            });
        }
        return new SnapshotContents(List.copyOf(indexes));
    }

    /** Whether a snapshot of {@code held} would have too much to fetch, lacks an index, or holds a deleted one. */
    boolean outdates(SnapshotContents held) {
        Set<String> names = held.indexes.stream().map(Index::name).collect(Collectors.toSet());
        Set<File> files = Set.copyOf(held.files());
        return !names.equals(indexes.stream().map(Index::name).collect(Collectors.toSet()))
                || files().stream()
                                .filter(file -> !files.contains(file))
                                .mapToLong(File::size)
                                .sum()
                        >= Snapshots.LARGE_BYTES;
    }

    /** As in {@code outlet=3 products=41}, for the first indexes only: a function's whole environment has 4 KB. */
    String numbers() {
        return indexes.stream()
                .limit(16)
                .map(index -> index.name() + "=" + index.publication())
                .collect(Collectors.joining(" "));
    }

    private List<File> files() {
        return indexes.stream().flatMap(index -> index.files().stream()).toList();
    }
}
