package dev.aisle.functions.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.SettingsMerge;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.pending.SavedDraft;
import java.util.List;

/**
 * The draft as an editor sees it.
 *
 * @param revision that of the last save
 * @param live the settings that are published, or on their way to it
 * @param setAside the saved edits that it lacks, since the live settings no longer have what they changed
 */
public record SettingsDraft(String revision, JsonNode settings, JsonNode live, List<Difference> setAside) {
    /** A draft follows the live settings in all but its edits. Otherwise publishing it would undo a change made elsewhere, such as a rollback. */
    static SettingsDraft of(SavedDraft saved, JsonNode live) {
        JsonNode base = saved.base();
        if (base != null) {
            SettingsMerge.Merged merged = SettingsMerge.rebase(base, saved.settings(), live);
            return new SettingsDraft(saved.revision(), merged.settings(), live, merged.setAside());
        }
        boolean follows = !saved.edited()
                && (saved.revision().isEmpty()
                        || !Difference.between(live, saved.settings()).isEmpty());
        return new SettingsDraft(saved.revision(), follows ? live : saved.settings(), live, List.of());
    }

    /** What to store so that the draft is {@code settings} while {@code live} is published. */
    static SavedDraft toSave(String revision, JsonNode settings, JsonNode live) {
        boolean edited = !Difference.between(live, settings).isEmpty();
        return new SavedDraft(revision, settings, edited, edited ? live : null);
    }

    /** The entity tag. It changes with every save and whenever the draft follows, but not when it is published. */
    public String tag() {
        return '"' + Sha256.hex((revision + settings).getBytes(UTF_8)).substring(0, 32) + '"';
    }

    public List<Difference> changes() {
        return Difference.between(live, settings);
    }
}
