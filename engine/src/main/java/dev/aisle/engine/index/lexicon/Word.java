package dev.aisle.engine.index.lexicon;

/**
 * A word of the catalog, and in how many variants it stands. Deleted variants count until their segment is merged, so
 * a count may guide ranking but never reach a reply.
 */
public record Word(String text, int inTitles, int inOtherFields, int inPrivateFields) {
    /** An upper bound on the variants that show the word to a shopper. */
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
