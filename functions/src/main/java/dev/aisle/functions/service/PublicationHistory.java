package dev.aisle.functions.service;

import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.RollbackGuard;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.PastPublication;
import dev.aisle.store.publication.Provenance;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.Reason;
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
    private final Caller caller;
    private final Backlog backlog;
    private final @Nullable Publication current;

    /** One publication in the list. One that an earlier release made has no authors, and its words give only its reason. */
    public record Summary(
            long number, String reason, Instant createdAt, int products, List<Author> authors, String words) {
        private static Summary of(
                long number, String reason, Instant createdAt, int products, Provenance provenance, boolean titles) {
            String words = titles ? provenance.summary() : provenance.summaryByIds();
            return new Summary(
                    number,
                    reason,
                    createdAt,
                    products,
                    provenance.authors(),
                    words.isEmpty() ? Reason.inWords(reason) : words);
        }
    }

    /** How two publications differ. */
    public record Comparison(DifferenceList settings, ProductChanges products) {}

    public PublicationHistory(ManagedIndexes indexes, IndexName index, Caller caller) throws IOException {
        this.indexes = indexes;
        this.index = index;
        this.caller = caller;
        this.backlog = indexes.existing(index);
        this.current = backlog.published();
    }

    /** Newest first. */
    public List<Summary> list() {
        var summaries = new ArrayList<Summary>();
        if (current != null) {
            boolean titles = DifferenceWording.showsTitles(caller, backlog);
            Manifest last = current.manifest();
            int products = last.contents().products();
            summaries.add(
                    Summary.of(last.number(), last.reason(), last.createdAt(), products, last.provenance(), titles));
            for (PastPublication past : last.history()) {
                summaries.add(Summary.of(
                        past.id().number(),
                        past.reason(),
                        past.createdAt(),
                        past.products(),
                        past.provenance(),
                        titles));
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
        List<Difference> differences = Difference.between(before.settings(), after.settings());
        return new Comparison(DifferenceWording.of(indexes, index, caller, differences), products);
    }

    /** Logs the reactivation for the builder, and returns its number in the log. What is private now stays so. */
    public long reactivate(long number, boolean withCatalog, Author author) throws IOException {
        // Settings that this release cannot read would stop the builder at their entry.
        Settings settings =
                Settings.ofPublished(contents(kept(number, "publication")).settings());
        // The builder limits them again, should other settings get into the log first.
        Settings limited = RollbackGuard.limit(
                settings, Settings.ofPublished(indexes.existing(index).settings()));
        indexes.anchorDraft(index, backlog);
        return indexes.changes(index).by(author).append(new Change.Reactivate(number, limited.json(), withCatalog));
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
