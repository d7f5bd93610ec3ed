package dev.aisle.functions.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.settings.Problem;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.document.Document;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads, saves and publishes the draft settings of a store's indexes. A {@code precondition} is shown the draft that is
 * about to be replaced or published, and throws to prevent that. Thread-safe.
 */
public record SettingsDrafts(ObjectStore store, ManagedIndexes indexes) {
    private static final int MOST_RACES = 200;

    /** How an attempt to publish ended. */
    public sealed interface Outcome {
        /** The draft is in the log, under this number. */
        record Logged(long change) implements Outcome {}

        record Invalid(List<Problem> problems) implements Outcome {}
    }

    /**
     * Reads the draft first and the log second. {@link #publish} writes them in the other order, so a reader never sees
     * a draft that is marked as published beside settings from before that. The draft's key depends on the index's last
     * deletion, which only the log tells, so this guesses the key and reads again if the guess was wrong.
     */
    public SettingsDraft read(IndexName index) throws IOException {
        long deletion = indexes.lastSeenDeletion(index);
        while (true) {
            SavedDraft saved = SavedDraft.of(store, index, deletion).read();
            Backlog backlog = indexes.configurable(index);
            if (backlog.lastDeletion() == deletion) {
                return SettingsDraft.of(saved, backlog.settings());
            }
            deletion = backlog.lastDeletion();
        }
    }

    /** Of several editors whose precondition demands the same draft, only one succeeds. */
    public SettingsDraft save(IndexName index, Settings settings, Consumer<SettingsDraft> precondition)
            throws IOException {
        return replace(index, settings.json(), indexes.configurable(index), precondition);
    }

    /** Drops the unpublished edits. */
    public SettingsDraft discard(IndexName index, Consumer<SettingsDraft> precondition) throws IOException {
        Backlog backlog = indexes.configurable(index);
        return replace(index, backlog.settings(), backlog, precondition);
    }

    private SettingsDraft replace(IndexName index, JsonNode json, Backlog backlog, Consumer<SettingsDraft> precondition)
            throws IOException {
        JsonNode live = backlog.settings();
        String revision = Secrets.randomHex(Long.BYTES);
        var next = SettingsDraft.toSave(revision, json, live);
        SavedDraft.of(store, index, backlog.lastDeletion()).change(saved -> {
            if (saved.revision().equals(revision)) {
                return saved;
            }
            precondition.accept(SettingsDraft.of(saved, live));
            return next;
        });
        return SettingsDraft.of(next, live);
    }

    /**
     * Logs the draft if it is valid. It is read again whenever another entry comes first, so that an older draft never
     * follows a newer one into the log.
     */
    public Outcome publish(IndexName index, Author author, Consumer<SettingsDraft> precondition) throws IOException {

        JsonNode validated = null;
        for (int race = 0; race < MOST_RACES; race++) {
            Backlog backlog = indexes.configurable(index);
            Document<SavedDraft> document = SavedDraft.of(store, index, backlog.lastDeletion());
            SavedDraft saved = document.read();
            SettingsDraft draft = SettingsDraft.of(saved, backlog.settings());
            precondition.accept(draft);
            if (!draft.settings().equals(validated)) {
                List<Problem> problems = Settings.ofDraft(draft.settings()).problems();
                if (!problems.isEmpty()) {
                    return new Outcome.Invalid(problems);
                }
                validated = draft.settings();
                continue; // That took time, in which the log may have grown.
            }
            Optional<Backlog> logged =
                    indexes.changes(index).by(author).append(backlog, new Change.Publish(draft.settings()));
            if (logged.isPresent()) {
                document.change(
                        now -> now.equals(saved) ? new SavedDraft(now.revision(), draft.settings(), false, null) : now);
                return new Outcome.Logged(logged.get().head());
            }
        }
        throw outrun(index);
    }

    /** Settings to publish, and the draft that is to go with them. */
    record Revised(JsonNode live, JsonNode draft) {}

    /**
     * Logs the settings that {@code revise} derives from the draft and the live ones, and returns the number of the change.
     * Throws {@link InvalidInputException} unless they are valid. A draft that someone has saved meanwhile is kept.
     */
    long publishInstead(IndexName index, Author author, Function<SettingsDraft, Revised> revise) throws IOException {
        JsonNode validated = null;
        for (int race = 0; race < MOST_RACES; race++) {
            Backlog backlog = indexes.existing(index);
            Document<SavedDraft> document = SavedDraft.of(store, index, backlog.lastDeletion());
            SavedDraft saved = document.read();
            Revised revised = revise.apply(SettingsDraft.of(saved, backlog.settings()));
            if (!revised.live().equals(validated)) {
                Settings.parse(revised.live());
                validated = revised.live();
                continue; // That took time, in which the log may have grown.
            }
            Optional<Backlog> logged =
                    indexes.changes(index).by(author).append(backlog, new Change.Publish(revised.live()));
            if (logged.isPresent()) {

                var next = SettingsDraft.toSave(Secrets.randomHex(Long.BYTES), revised.draft(), revised.live());
                document.change(now -> now.equals(saved) ? next : now);
                return logged.get().head();
            }
        }
        throw outrun(index);
    }

    private static IOException outrun(IndexName index) {
        return new IOException(
                "other writers to index " + index + " came first " + MOST_RACES + " times in a row; try again");
    }
}
