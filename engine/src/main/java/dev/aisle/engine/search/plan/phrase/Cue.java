package dev.aisle.engine.search.plan.phrase;

/** What a listed phrase says. Each constant is a list of that name, in lower case, in the files of {@code cues/}. */
enum Cue {
    /** Before an amount: {@code under}. */
    AT_MOST,
    AT_LEAST,
    ABOUT,
    /** The same, but so common in other senses that the amount needs a currency: {@code for}, {@code from}. */
    WEAK_AT_MOST,
    WEAK_AT_LEAST,
    /** A word of those that also ends many names of products: {@code max}. */
    ENDS_NAMES,
    /** After an amount: {@code or less}. */
    OR_LESS,
    OR_MORE,
    /** Before and between the two amounts of a range. */
    BETWEEN,
    RANGE_LINK,
    /** Says that the amount after it is a price: {@code costing}. */
    PRICE,
    CURRENCY,
    /** A hundredth of it. */
    CENTS,
    /** After a number, says that it is no price: {@code years}. Units of measure need not be listed. */
    COUNTED,
    /** Before an amount's phrase, says that it is an age: {@code kids}. */
    AGED,
    /** A number in words, which the list's name gives: {@code number.50 = fifty}. */
    NUMBER,
    ON_SALE,
    /** The word for "size". */
    SIZE,
    /** A letter size, which the list's name gives: {@code letter_size.xl = extra large}. */
    LETTER_SIZE,
    /** A country's scale of sizes, which the list's name gives: {@code scale.eu = eur}. */
    SCALE,
    WITHOUT,
    /** The same after the excluded word, as in Turkish and Hungarian. */
    WITHOUT_AFTER,
    /** Between that and the excluded word: {@code made of}. */
    WITHOUT_LINK,
    /** Joins a further excluded word. */
    NOR,
    /** Asks for nothing. */
    FILLER,
    /** Belongs to the filler before it. */
    ARTICLE
}
