package dev.aisle.engine.search.plan.words;

/** How a product's term relates to the typed word, and the share of a full score that such a match earns. */
public enum MatchType {
    EXACT(1),
    INFLECTED(0.98f),
    /** {@code rod} for {@code rød}, where other products have the accents. */
    UNACCENTED(0.8f),
    /** {@code -1.50} for {@code +1.50}, or {@code 4x2} for {@code 2x4}, where other products have it as typed. */
    UNSIGNED(0.6f),
    /** {@code mounted} for {@code mounting}. */
    DERIVED(0.45f),
    /** {@code backpack} for {@code back pack}. */
    JOINED(0.8f),
    /** {@code sun cream} for {@code suncream}. */
    SPLIT(0.8f),
    /** {@code jigsaw} for {@code saw}. */
    COMPOUND(0.35f),
    /** A word that goes on from an unfinished one. */
    BEGUN(0.8f),
    /** A word that begins with the typed one, or that the typed one begins or ends with. */
    PART(0.35f),
    CODE(1),
    CODE_PART(0.7f),
    MISSPELLING(1),
    SYNONYM(0.6f),
    HYPONYM(0.6f);

    private final float credit;

    MatchType(float credit) {
        this.credit = credit;
    }

    public float credit() {
        return credit;
    }
}
