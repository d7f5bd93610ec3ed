package dev.aisle.engine.search.plan.words;

/** The part of a record in which a word is matched. Each zone is a Lucene field, whose payloads have their own meaning. */
public enum Zone {
    /** The payload has a bit for each position. */
    TITLE,
    /** The public text outside the title. The payload has a bit for each record field. */
    TEXT,
    /** The private fields. The payload says nothing more. */
    PRIVATE,
    /** SKUs, barcodes and model numbers. The payload says which of them. */
    CODE
}
