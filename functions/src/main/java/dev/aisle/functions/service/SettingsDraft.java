package dev.aisle.functions.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.settings.Difference;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.pending.SavedDraft;
import java.util.List;

/**
 * The draft as an editor sees it.
 *
 * @param revision that of the last save
 * @param live the settings that are published, or on their way to it
 */
public record SettingsDraft(String revision, JsonNode settings, JsonNode live) {
    /** An unedited draft follows the live settings. Otherwise publishing it would undo a change made elsewhere. */
    static SettingsDraft of(SavedDraft saved, JsonNode live) {
        boolean follows = !saved.edited()
                && (saved.revision().isEmpty()
                        || !Difference.between(live, saved.settings()).isEmpty());
        return new SettingsDraft(saved.revision(), follows ? live : saved.settings(), live);
    }

    /** The entity tag. It changes with every save and whenever the draft follows, but not when it is published. */
    public String tag() {
        return '"' + Sha256.hex((revision + settings).getBytes(UTF_8)).substring(0, 32) + '"';
    }

    public List<Difference> changes() {
        return Difference.between(live, settings);
    }
}
