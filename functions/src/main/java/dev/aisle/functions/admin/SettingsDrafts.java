package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.Problem;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.serving.ManagedIndexes;
import dev.aisle.store.document.Document;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads, saves and publishes the drafts of a store's indexes. Thread-safe. */
final class SettingsDrafts {
    private static final int MOST_RACES = 200;

    private final ObjectStore store;
    private final ManagedIndexes indexes;

    /** How an attempt to publish ended. */
    sealed interface Outcome {
        /** The draft is in the log, under this number. */
        record Logged(long change) implements Outcome {}

        record Invalid(List<Problem> problems) implements Outcome {}
    }

    SettingsDrafts(ObjectStore store, ManagedIndexes indexes) {
        this.store = store;
        this.indexes = indexes;
    }

    /** Publishing logs the settings before it marks the draft, so reading in the other order never goes back in time. */
    SettingsDraft read(IndexName index) throws IOException {
        SavedDraft saved = SavedDraft.of(store, index, 0).read();
        Backlog backlog = indexes.existing(index);
        if (backlog.lastDeletion() > 0) {
            saved = SavedDraft.of(store, index, backlog.lastDeletion()).read();
            backlog = indexes.existing(index);
        }
        return SettingsDraft.of(saved, backlog.settings());
    }

    /** Of several editors who have seen the same draft, one succeeds. */
    SettingsDraft save(IndexName index, Settings settings, IfMatch seen) throws IOException {
        return replace(index, settings.json(), indexes.existing(index), seen);
    }

    /** Drops the unpublished edits. */
    SettingsDraft discard(IndexName index, IfMatch seen) throws IOException {
        Backlog backlog = indexes.existing(index);
        return replace(index, backlog.settings(), backlog, seen);
    }

    private SettingsDraft replace(IndexName index, JsonNode json, Backlog backlog, IfMatch seen) throws IOException {
        JsonNode live = backlog.settings();
        String revision = Secrets.randomHex(Long.BYTES);
        var next =
                new SavedDraft(revision, json, !Difference.between(live, json).isEmpty());
        SavedDraft.of(store, index, backlog.lastDeletion()).change(saved -> {
            if (saved.revision().equals(revision)) {
                return saved;
            }
            seen.require(SettingsDraft.of(saved, live));
            return next;
        });
        return SettingsDraft.of(next, live);
    }

    /**
     * Logs the draft if it is valid. It is read again whenever another entry comes first, so that an older draft never
     * follows a newer one into the log.
     */
    Outcome publish(IndexName index, IfMatch seen) throws IOException {

        JsonNode validated = null;
        for (int race = 0; race < MOST_RACES; race++) {
            Backlog backlog = indexes.existing(index);
            Document<SavedDraft> document = SavedDraft.of(store, index, backlog.lastDeletion());
            SavedDraft saved = document.read();
            SettingsDraft draft = SettingsDraft.of(saved, backlog.settings());
            seen.require(draft);
            if (!draft.settings().equals(validated)) {
                List<Problem> problems = Settings.ofDraft(draft.settings()).problems();
                if (!problems.isEmpty()) {
                    return new Outcome.Invalid(problems);
                }
                validated = draft.settings();
                continue; // That took time, in which the log may have grown.
            }
            Optional<Backlog> logged = indexes.changes(index).append(backlog, new Change.Publish(draft.settings()));
            if (logged.isPresent()) {
                document.change(now -> now.equals(saved) ? new SavedDraft(now.revision(), now.settings(), false) : now);
                return new Outcome.Logged(logged.get().head());
            }
        }
        throw new IOException(
                "other writers to index " + index + " came first " + MOST_RACES + " times in a row; try again");
    }
}
