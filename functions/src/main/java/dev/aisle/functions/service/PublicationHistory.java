package dev.aisle.functions.service;

import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.RollbackGuard;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.PastPublication;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The kept publications of one index at one moment: lists, compares and reactivates them. For one thread. */
public final class PublicationHistory {
    private final ManagedIndexes indexes;
    private final IndexName index;
    private final @Nullable Publication current;

    /** One publication in the list. */
    public record Summary(long number, String reason, Instant createdAt, int products) {}

    /** How two publications differ. */
    public record Comparison(List<Difference> settings, ProductChanges products) {}

    public PublicationHistory(ManagedIndexes indexes, IndexName index) throws IOException {
        this.indexes = indexes;
        this.index = index;
        this.current = indexes.existing(index).published();
    }

    /** Newest first. */
    public List<Summary> list() {
        var summaries = new ArrayList<Summary>();
        if (current != null) {
            Manifest last = current.manifest();
            int products = last.contents().products();
            summaries.add(new Summary(last.number(), last.reason(), last.createdAt(), products));
            for (PastPublication past : last.history()) {
                summaries.add(new Summary(past.id().number(), past.reason(), past.createdAt(), past.products()));
            }
        }
        return summaries;
    }

    /** Fetches both publications' files, unless they are the same. */
    public Comparison compare(long from, long to) throws IOException {
        ManifestId fromId = kept(from, "from");
        ManifestId toId = kept(to, "to");
        Contents before = contents(fromId);
        Contents after = contents(toId);
        ProductChanges products =
                digests(before).equals(digests(after)) ? ProductChanges.NONE : productChanges(fromId, toId);
        return new Comparison(Difference.between(before.settings(), after.settings()), products);
    }

    /** Logs the reactivation for the builder, and returns its number in the log. What is private now stays so. */
    public long reactivate(long number, boolean withCatalog) throws IOException {
        // Settings that this release cannot read would stop the builder at their entry.
        Settings settings =
                Settings.ofPublished(contents(kept(number, "publication")).settings());
        // The builder limits them again, should other settings get into the log first.
        Settings limited = RollbackGuard.limit(
                settings, Settings.ofPublished(indexes.existing(index).settings()));
        return indexes.changes(index).append(new Change.Reactivate(number, limited.json(), withCatalog));
    }

    private ProductChanges productChanges(ManifestId from, ManifestId to) throws IOException {
        try (MappedPublication before = indexes.open(index, from);
                MappedPublication after = indexes.open(index, to)) {
            return ProductChanges.between(before.catalog(), after.catalog());
        }
    }

    private Contents contents(ManifestId id) throws IOException {
        return indexes.publications(index).manifest(id).contents();
    }

    private ManifestId kept(long number, String field) {
        return Optional.ofNullable(current)
                .flatMap(publication -> publication.kept(number))
                .orElseThrow(() -> ErrorCode.NOT_FOUND.of(
                        field,
                        "index " + index + " keeps no publication " + number
                                + "; choose one from its list of publications"));
    }

    private static Set<String> digests(Contents contents) {
        return contents.files().stream().map(PublishedFile::sha256).collect(Collectors.toSet());
    }
}
