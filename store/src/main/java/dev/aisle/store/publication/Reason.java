package dev.aisle.store.publication;

/** Why a publication was made. A manifest holds the word, so that a later release can add one. */
public final class Reason {
    public static final String FEED = "feed";
    public static final String UPDATE = "update";
    public static final String SETTINGS = "settings";
    public static final String REACTIVATION = "reactivation";
    public static final String RECOVERY = "recovery";
    public static final String CHANGES = "changes";

    public static final String INTERACTIONS = "interactions";

    public static final String DELETION = "deletion";

    private Reason() {}

    /** All that can be said of a publication that has no summary. */
    public static String inWords(String reason) {
        return switch (reason) {
            case FEED -> "Read a feed";
            case UPDATE -> "Updated products from a file";
            case SETTINGS -> "Published settings";
            case REACTIVATION -> "Went back to an earlier publication";
            case RECOVERY -> "Started or ended recovery mode";
            case INTERACTIONS -> "Learned from shoppers";
            default -> "Changed products";
        };
    }

    /** Whether such publications are so frequent that they are not kept as milestones. */
    static boolean isRoutine(String reason) {
        return reason.equals(CHANGES) || reason.equals(INTERACTIONS) || reason.equals(UPDATE);
    }

    /** Whether such a publication brings records that the change log does not hold. */
    static boolean isLoad(String reason) {
        return reason.equals(FEED) || reason.equals(UPDATE);
    }
}
