package dev.aisle.engine.index.lexicon;

/**
 * A word of the catalog and its document frequencies. Deleted variants count until their segment is merged, so a
 * frequency may guide ranking but must never appear in a reply.
 */
public record Word(String text, int inTitles, int inOtherFields, int inPrivateFields) {
    /** An upper bound on the variants that have the word in a public field. */
    public int frequency() {
        return inTitles + inOtherFields;
    }

    public Word plus(Word other) {
        return new Word(
                text,
                inTitles + other.inTitles,
                inOtherFields + other.inOtherFields,
                inPrivateFields + other.inPrivateFields);
    }
}
