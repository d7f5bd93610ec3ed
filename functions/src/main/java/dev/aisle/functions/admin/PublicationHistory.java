package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.RollbackGuard;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.serving.ManagedIndexes;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The kept publications of one index at one moment, for the routes and the command alike. It refuses with an {@link
 * ApiException}. For one thread.
 */
public final class PublicationHistory {
    private final ManagedIndexes indexes;
    private final IndexName index;
    private final @Nullable Publication current;

    public PublicationHistory(ManagedIndexes indexes, IndexName index) throws IOException {
        this.indexes = indexes;
        this.index = index;
        this.current = indexes.existing(index).published();
    }

    /** Newest first, under {@code data}. */
    public ObjectNode list() {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        ArrayNode data = reply.putArray("data");
        if (current != null) {
            Manifest last = current.manifest();
            data.add(row(
                    last.number(),
                    last.reason(),
                    last.createdAt(),
                    last.contents().products()));
            last.history()
                    .forEach(past ->
                            data.add(row(past.id().number(), past.reason(), past.createdAt(), past.products())));
        }
        return reply;
    }

    /** Fetches both publications' files, unless they are the same. */
    public ObjectNode compare(long from, long to) throws IOException {
        ManifestId fromId = kept(from, "from");
        ManifestId toId = kept(to, "to");
        Contents before = contents(fromId);
        Contents after = contents(toId);
        ProductChanges products =
                digests(before).equals(digests(after)) ? ProductChanges.NONE : productChanges(fromId, toId);
        ObjectNode reply = Json.MAPPER.createObjectNode();
        SettingsReplies.addDifferences(reply, Difference.between(before.settings(), after.settings()));
        reply.putObject("products")
                .put("added", products.added())
                .put("removed", products.removed())
                .put("changed", products.changed());
        return reply;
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
                .orElseThrow(() -> new ApiException(
                        ApiError.NOT_FOUND,
                        field,
                        "index " + index + " keeps no publication " + number
                                + "; choose one from its list of publications"));
    }

    private static Set<String> digests(Contents contents) {
        return contents.files().stream().map(PublishedFile::sha256).collect(Collectors.toSet());
    }

    private static ObjectNode row(long number, String reason, Instant createdAt, int products) {
        return Json.MAPPER
                .createObjectNode()
                .put("number", number)
                .put("reason", reason)
                .put("created_at", createdAt.toString())
                .put("products", products);
    }
}
