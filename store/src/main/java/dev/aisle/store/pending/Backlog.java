package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.aisle.store.publication.Deletion;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.Publication;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An index at one moment: its publication, and the changes that have been acknowledged since.
 *
 * @param latest the latest publication, which may be a tombstone or that of an index whose deletion is pending
 * @param logged every entry after it
 */
public record Backlog(@Nullable Publication latest, List<LogEntry> logged) {
    public Backlog {
        logged = List.copyOf(logged);
    }

    /** The index's publication. Null until its first build, and from the moment that its deletion is logged. */
    public @Nullable Publication published() {
        return latest == null || latest.isTombstone() || firstAfterDeletion() > 0 ? null : latest;
    }

    /** The entries that wait for a build, without a deletion and what came before it. */
    public List<LogEntry> pending() {
        return logged.subList(firstAfterDeletion(), logged.size());
    }

    /** Whether the index has been built or written to, and not deleted since. */
    public boolean exists() {
        return published() != null || !pending().isEmpty();
    }

    /** The number of the entry that last deleted an index of this name, or 0. It tells such indexes apart. */
    public long lastDeletion() {
        int first = firstAfterDeletion();
        return first > 0 ? logged.get(first - 1).number() : lastDeletionOf(latest);
    }

    /** Whether the index was deleted, and has not been made again. */
    public boolean isDeleted() {
        return !exists() && lastDeletion() > 0;
    }

    private int firstAfterDeletion() {
        int first = logged.size();
        while (first > 0 && !(logged.get(first - 1).change() instanceof Change.Delete)) {
            first--;
        }
        return first;
    }

    /** The number of the last entry, or 0. */
    public long head() {
        return logged.isEmpty() ? lastChangeOf(latest) : logged.getLast().number();
    }

    /** The settings that will be published once the pending changes are. */
    public JsonNode settings() {
        for (LogEntry entry : pending().reversed()) {
            if (entry.change() instanceof Change.Publish(JsonNode settings)) {
                return settings;
            }
            if (entry.change() instanceof Change.Reactivate reactivation) {
                return reactivation.settings();
            }
        }
        Publication published = published();
        return published == null
                ? JsonNodeFactory.instance.objectNode()
                : published.contents().ownSettings();
    }

    /** The names of the columns that the index's feeds have had, each with the field that it gave. */
    public Map<String, String> columns() {
        Publication published = published();
        return published == null ? Map.of() : published.contents().columns();
    }

    /** The products as they will be published: those of a publication, then edited. */
    public Products products() {
        Publication published = published();
        ManifestId source = published == null ? null : published.id();
        var edits = new ArrayList<LogEntry>();
        for (LogEntry entry : pending()) {
            Optional<ManifestId> restored = catalogOf(entry.change(), published);
            if (restored.isPresent()) {
                source = restored.get();
                edits.clear();
            } else if (entry.change() instanceof Change.Edits) {
                edits.add(entry);
            }
        }
        return new Products(source, edits);
    }

    /** If a change reactivates a publication with its products, and {@code base} still keeps that one, its id. */
    public static Optional<ManifestId> catalogOf(Change change, @Nullable Publication base) {
        return base != null && change instanceof Change.Reactivate reactivation && reactivation.withCatalog()
                ? base.kept(reactivation.publication())
                : Optional.empty();
    }

    /** {@link #lastDeletion} for a publication with no entry after it. */
    public static long lastDeletionOf(@Nullable Publication publication) {
        Deletion deletion = Deletion.lastBy(publication);
        return deletion == null ? 0 : deletion.change();
    }

    public static long lastChangeOf(@Nullable Publication publication) {
        return publication == null ? 0 : publication.contents().lastChange();
    }

    /**
     * A publication's products, and the edits to apply to them.
     *
     * @param source null for no products
     * @param edits the entries that hold {@link Change.Edits}, in order
     */
    public record Products(@Nullable ManifestId source, List<LogEntry> edits) {}
}
