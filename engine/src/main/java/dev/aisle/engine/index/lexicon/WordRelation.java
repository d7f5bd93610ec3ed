package dev.aisle.engine.index.lexicon;

import dev.aisle.engine.analysis.Language;

/** The kinds of key in a lexicon's hash table, each of which leads to some words. */
public enum WordRelation {
    /** From a word to itself, whatever its language. */
    SPELLING,
    /** From a stem to its singular, plural and other forms. */
    INFLECTION,
    /** From a root to the words derived from it. */
    DERIVATION,
    /** From a stem to the compounds that end in it or hold it inside. */
    COMPOUND;

    /** The low bits of a table entry hold a word's number, and the others a hash of the key. */
    static final int WORD_BITS = 26;

    /** FNV-1a with a final mix. It is part of the stored format. */
    long hash(Language language, String key) {
        long hash = 0xCBF29CE484222325L ^ (31L * language.storedName().hashCode() + name().hashCode());
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x100000001B3L;
        }
        hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        return hash >> WORD_BITS << WORD_BITS;
    }
}
