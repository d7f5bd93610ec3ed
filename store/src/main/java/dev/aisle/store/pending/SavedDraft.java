package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings that were last saved for an index.
 *
 * @param revision different for every save
 * @param settings which the store does not interpret, and nobody may modify
 * @param edited whether they hold edits that are yet to be published
 * @param base the published settings that those edits were made to. Null without edits, or if release 0.1.0 saved them
 */
public record SavedDraft(
        String revision,
        JsonNode settings,
        boolean edited,
        @Nullable JsonNode base) {
    private static final Pattern LATER_KEY = Pattern.compile(".*/drafts/(\\d{1,18})/draft\\.json");
    private static final DocumentFormat FORMAT =
            new DocumentFormat(1, "delete it, and the draft starts again from the published settings");

    /**
     * An index that takes the name of a deleted one has its draft under another key, so that neither a late save nor a late
     * clean-up of the old one can reach it.
     *
     * @param lastDeletion the number of the log entry that last deleted an index of this name, or 0
     */
    public static ObjectKey key(IndexName index, long lastDeletion) {
        return StoreLayout.of(index, lastDeletion == 0 ? "draft.json" : "drafts/" + lastDeletion + "/draft.json");
    }

    /** The inverse of {@link #key}, and 0 for any other key. */
    public static long lastDeletionOf(ObjectKey key) {
        Matcher later = LATER_KEY.matcher(key.value());
        return later.matches() ? Long.parseLong(later.group(1)) : 0;
    }

    /** The draft under that {@link #key}. Before the first save it is empty, and not edited. */
    public static Document<SavedDraft> of(ObjectStore store, IndexName index, long lastDeletion) {
        return new Document<>(
                store,
                key(index, lastDeletion),
                FORMAT,
                json -> new SavedDraft(
                        json.text("revision"),
                        json.json("settings"),
                        json.flag("edited"),
                        json.has("base") ? json.json("base") : null),
                (draft, json) -> {
                    json.put("revision", draft.revision)
                            .put("edited", draft.edited)
                            .set("settings", draft.settings);
                    if (draft.base != null) {
                        json.set("base", draft.base);
                    }
                },
                new SavedDraft("", JsonNodeFactory.instance.objectNode(), false, null));
    }
}
