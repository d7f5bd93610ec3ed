package dev.aisle.engine.search.execute.match;

/** Where a word was found, which decides what the signal of its postings means. */
public enum Zone {
    /** The signal has a bit for each position. */
    TITLE,
    /** The signal has a bit for each field. */
    TEXT,
    /** In a private field. The signal says nothing more. */
    PRIVATE,
    /** In a SKU, a barcode or a model number. The signal says which. */
    CODE
}
