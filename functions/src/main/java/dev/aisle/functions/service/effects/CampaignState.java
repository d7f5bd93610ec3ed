package dev.aisle.functions.service.effects;

import java.util.Locale;

/** What has become of a campaign. */
public enum CampaignState {
    RUNNING,
    /** It runs, but a part of it has a warning. */
    RUNNING_IN_PART,
    TAGGED_ONLY,
    SCHEDULED,
    ENDED,
    /** It cannot be published, or it is published and can do nothing to this catalog. */
    BROKEN,
    OFF_IN_RECOVERY,
    NOT_PUBLISHED,
    /** A campaign of its name is published, and differs. */
    OTHER_VERSION,
    /** It has been published, and the build has not ended. */
    WAITING;

    /** Its name in replies. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
