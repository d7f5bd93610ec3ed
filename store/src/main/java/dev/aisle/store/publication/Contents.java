package dev.aisle.store.publication;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a publication holds.
 *
 * @param settings the settings that searches go by: the {@link #ownSettings shop's own}, and those {@link #inferred}
 *     in a member of that name. The store does not interpret them, and nobody may modify them
 * @param lastChange the number of the last change applied, or 0
 * @param feedEvent the latest feed event that the catalog reflects, if any
 * @param recovery whether searches are to ignore dictionaries, campaigns and personalization
 * @param columns the names of the columns that its feeds have had, each with the field that it gave
 * @param experimentStarts when each experiment of the settings began, by its name
 */
public record Contents(
        List<PublishedFile> files,
        JsonNode settings,
        int products,
        int variants,
        long lastChange,
        @Nullable FeedEvent feedEvent,
        boolean recovery,
        @Nullable Learned learned,
        Map<String, String> columns,
        Map<String, Instant> experimentStarts) {
    static final String INFERRED = "inferred";

    public Contents {
        columns = Map.copyOf(columns);
        experimentStarts = Map.copyOf(experimentStarts);
        files = List.copyOf(files);
        if (files.stream().map(PublishedFile::name).distinct().count() != files.size()) {
            throw new IllegalArgumentException("two files have the same name");
        }
    }

    /** One whose settings have no experiments. */
    public Contents(
            List<PublishedFile> files,
            JsonNode settings,
            int products,
            int variants,
            long lastChange,
            @Nullable FeedEvent feedEvent,
            boolean recovery,
            @Nullable Learned learned,
            Map<String, String> columns) {
        this(files, settings, products, variants, lastChange, feedEvent, recovery, learned, columns, Map.of());
    }

    /** A catalog with no history. */
    public Contents(List<PublishedFile> files, JsonNode settings, int products, int variants) {
        this(files, settings, products, variants, 0, null, false, null, Map.of());
    }

    /** The value for {@code settings} that has these two parts. */
    public static JsonNode settingsOf(JsonNode own, Map<String, String> inferred) {
        if (inferred.isEmpty() || !(own instanceof ObjectNode given)) {
            return own;
        }
        ObjectNode both = given.objectNode().setAll(given);
        new TreeMap<>(inferred).forEach(both.putObject(INFERRED)::put);
        return both;
    }

    /** The settings as the shop gave them, which drafts and later builds start from. */
    public JsonNode ownSettings() {
        return settings instanceof ObjectNode both && both.has(INFERRED)
                ? both.objectNode().<ObjectNode>setAll(both).without(INFERRED)
                : settings;
    }

    /** The values that the catalog's feeds told, such as the currency, by the names of their settings. */
    public Map<String, String> inferred() {
        return new DocumentFields(settings).texts(INFERRED);
    }

    /** The files that searches read. Only the current publication is sure to have them all. */
    public List<PublishedFile> servedFiles() {
        return learned == null
                ? files
                : Stream.concat(files.stream(), Stream.of(learned.served())).toList();
    }

    /** The size of all served files together. */
    public long bytes() {
        return servedFiles().stream().mapToLong(PublishedFile::size).sum();
    }
}
