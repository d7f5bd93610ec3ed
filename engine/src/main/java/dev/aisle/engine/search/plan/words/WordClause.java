package dev.aisle.engine.search.plan.words;

/**
 * The condition that a variant holds all, or any, of some words of a query. Every variant holds all of no words, and none
 * holds any of them.
 *
 * @param words a bit for each of those words
 */
public record WordClause(WordQuery query, int words, boolean needsAll) {}
